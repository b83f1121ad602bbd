import type { DeploySettings } from '../delivery/deploy'
import type { DeliverySettings, Endpoints } from '../delivery/http-client'
import type { SessionCallback, SessionSettings } from '../delivery/session-tracker'
import type { StoreSettings } from '../delivery/store-link'
import type { FailureSettings } from '../failures/failures'
import type { PipelineSettings } from '../pipeline/pipeline-run'
import type { QuotaSettings } from '../pipeline/quota'
import type { RateLimit } from '../pipeline/rate-window'
import type { Callback } from '../pipeline/step'
import type { CrashSettings } from '../process/crashes/crash-reporter'
import type { WarningSettings } from '../process/process-warnings'
import type { WatchdogSettings } from '../process/watchdog/watched-client'
import type { FeatureFlag, Metadata, User } from '../report/event-data'
import type { LogLevel } from '../report/log-report'
import type { RuntimeSettings } from '../report/runtime'
import type { BreadcrumbCallback, BreadcrumbSettings } from '../scope/breadcrumbs'
import type { QuerySettings } from '../scope/query-breadcrumb'
import type { StackSettings } from '../stack/frames'
import type { WarningLogger } from '../support/diagnostics'
import type { Pattern } from '../support/pattern'

export interface PluginFor<Client> {
  name?: string
  load(client: Client): unknown
}

/**
 * Every option with its default applied: those that the floors declare, and those that are read
 * while the floors are wired together. The client is a parameter, because it stands above this file.
 */
export interface SettingsFor<Client>
  extends StackSettings,
    RuntimeSettings,
    BreadcrumbSettings,
    QuerySettings,
    SessionSettings,
    PipelineSettings,
    QuotaSettings,
    DeliverySettings,
    StoreSettings,
    DeploySettings,
    FailureSettings,
    WarningSettings,
    WatchdogSettings,
    CrashSettings {
  autoDetectErrors: boolean
  consoleBreadcrumbs: boolean
  context: string | undefined
  user: User
  /** Reads the id, email and name of `request.user`. */
  detectUser: boolean
  metadata: Metadata
  featureFlags: readonly FeatureFlag[]
  /** Added to the built-in list. */
  redactedKeys: readonly Pattern[]
  discardClasses: readonly Pattern[]
  defaultCallbacks: boolean
  onError: readonly Callback[]
  plugins: readonly PluginFor<Client>[]
  /** `null` silences Snagline's own warnings. */
  logger: WarningLogger | null
  /** The lowest level that the loggers turn into an event. */
  loggerLevel: LogLevel
  /** A proxy URL, or `false` to ignore the proxy variables. */
  proxy: string | false | undefined
}

type OneOrMany = 'onError' | 'onBreadcrumb' | 'onSession'

export interface OptionsFor<Client>
  extends Partial<Omit<SettingsFor<Client>, OneOrMany | 'rateLimit'>> {
  endpoints?: Endpoints
  onError?: Callback | readonly Callback[]
  onBreadcrumb?: BreadcrumbCallback | readonly BreadcrumbCallback[]
  onSession?: SessionCallback | readonly SessionCallback[]
  /** A number means that many a minute. */
  rateLimit?: number | RateLimit
}

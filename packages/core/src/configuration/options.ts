import type { Agent } from 'node:http'
import type { Client } from '../client'
import type { Callback } from '../pipeline/pipeline'
import type { Breadcrumb, BreadcrumbType } from '../report/breadcrumb'
import type { FeatureFlag, Metadata, Severity, User } from '../report/event-data'
import type { Report } from '../report/report'
import type { ShouldReport } from '../request/reply'
import type { Session } from '../scope/session'
import type { WarningLogger } from '../support/diagnostics'
import type { Transport, TransportMiddleware } from '../transport/transport'

export type Pattern = string | RegExp
export type BreadcrumbCallback = (breadcrumb: Breadcrumb) => unknown
export type SessionCallback = (session: Session) => unknown
export type LogLevel = (typeof LOG_LEVELS)[number]

export const LOG_LEVELS = [
  'debug',
  'info',
  'notice',
  'warning',
  'error',
  'critical',
  'alert',
  'emergency',
] as const

export interface Endpoints {
  notify?: string
  sessions?: string
  build?: string
}

export interface Plugin {
  name?: string
  load(client: Client): unknown
}

export interface RateLimit {
  /** Events allowed for each distinct error in one window. */
  max: number
  windowMs: number
}

/** Every option with its default applied. Times are in milliseconds. */
export interface Settings {
  apiKey: string | undefined
  appVersion: string | undefined
  appType: string
  releaseStage: string
  /** `null` reports from every stage. */
  enabledReleaseStages: readonly string[] | null
  hostname: string
  projectRoot: Pattern
  /** The prefix to cut from file names. The project root by default. */
  stripPath: Pattern | undefined
  sendCode: boolean

  autoDetectErrors: boolean
  enabledErrorTypes: { unhandledExceptions?: boolean; unhandledRejections?: boolean }
  reportUnhandledPromiseRejectionsAsHandled: boolean
  /** Told of each uncaught exception. It cannot keep the process alive. */
  onUncaughtException: ((error: unknown, report: Report) => unknown) | undefined
  onUnhandledRejection: ((reason: unknown, report: Report) => unknown) | undefined
  autoTrackSessions: boolean
  sessionSummaryInterval: number
  /** Decides which of a request's errors are reported, in every adapter. */
  shouldReport: ShouldReport | undefined
  discardClasses: readonly Pattern[]
  minimumSeverity: Severity
  sampleRate: number
  rateLimit: RateLimit | undefined

  context: string | undefined
  user: User
  /** Reads the id, email and name of `request.user`. */
  detectUser: boolean
  metadata: Metadata
  featureFlags: readonly FeatureFlag[]
  /** Added to the built-in list. */
  redactedKeys: readonly Pattern[]

  maxBreadcrumbs: number
  /** Which automatic breadcrumbs are left. `null` allows all. */
  enabledBreadcrumbTypes: readonly BreadcrumbType[] | null
  consoleBreadcrumbs: boolean
  queryBreadcrumbs: boolean
  queryBindings: boolean
  /** The lowest level that the loggers turn into an event. */
  loggerLevel: LogLevel

  defaultCallbacks: boolean
  onError: readonly Callback[]
  onBreadcrumb: readonly BreadcrumbCallback[]
  onSession: readonly SessionCallback[]
  plugins: readonly Plugin[]
  /** `null` silences Snagline's own warnings. */
  logger: WarningLogger | null
  callbackTimeout: number
  /** How long an error waits for its request or job to end. */
  holdTimeout: number

  transport: Transport | undefined
  transportMiddleware: Readonly<Record<string, TransportMiddleware>>
  agent: Agent | undefined
  /** PEM certificates to trust in place of Node's own. */
  ca: string | Buffer | readonly (string | Buffer)[] | undefined
  /** A proxy URL, or `false` to ignore the proxy variables. */
  proxy: string | false | undefined
  sendPayloadChecksums: boolean
  batchSending: boolean
  requestTimeout: number
  exitTimeout: number
  maxQueueBytes: number
  /** `false` turns the spool off. */
  spoolDir: string | false | undefined
  spoolMaxBytes: number
  spoolMaxAge: number
}

type OneOrMany = 'onError' | 'onBreadcrumb' | 'onSession'

export interface Options extends Partial<Omit<Settings, OneOrMany | 'rateLimit'>> {
  endpoints?: Endpoints
  onError?: Callback | readonly Callback[]
  onBreadcrumb?: BreadcrumbCallback | readonly BreadcrumbCallback[]
  onSession?: SessionCallback | readonly SessionCallback[]
  /** A number means that many a minute. */
  rateLimit?: number | RateLimit
}

export type Environment = Readonly<Record<string, string | undefined>>

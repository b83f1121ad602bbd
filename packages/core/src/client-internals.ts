import type { Configuration } from './configuration/configuration'
import type { Settings } from './configuration/options'
import { Dispatcher } from './delivery/dispatcher'
import { HttpClient } from './delivery/http-client'
import { Pipeline, type Placement, type Stage } from './pipeline/pipeline'
import { breadcrumbData } from './pipeline/steps/breadcrumb-data'
import { discardClasses } from './pipeline/steps/discard-classes'
import { notificationSkipper } from './pipeline/steps/notification-skipper'
import { runtimeData } from './pipeline/steps/runtime-data'
import { scopeData } from './pipeline/steps/scope-data'
import { sessionData } from './pipeline/steps/session-data'
import { Lifecycle } from './process/exit/lifecycle'
import { addSections } from './report/event-data'
import { Runtime } from './report/runtime'
import { Breadcrumbs } from './scope/breadcrumbs'
import { Scope } from './scope/scope'
import { type SessionSink, SessionTracker } from './scope/session-tracker'
import { Diagnostics } from './support/diagnostics'
import { NOTIFIER } from './support/notifier'
import { Pending } from './support/pending'
import { Tally } from './support/tally'
import { ownKeys } from './support/values'
import type { Transport } from './transport/transport'

/** The inside of a client, wired together. */
export class ClientInternals {
  readonly options: Settings
  readonly diagnostics: Diagnostics
  readonly tally: Tally = new Tally()
  readonly root: Scope = new Scope(false)
  readonly pipeline: Pipeline = new Pipeline()
  readonly lifecycle: Lifecycle = new Lifecycle(this)
  readonly pending: Pending = new Pending(() => this.lifecycle.changed())
  readonly breadcrumbs: Breadcrumbs
  readonly http: HttpClient
  readonly sessions: SessionTracker
  readonly dispatcher: Dispatcher
  readonly #cleanups: (() => void)[] = []

  constructor(configuration: Configuration, transport: Transport | undefined) {
    const { options } = configuration
    const diagnostics = new Diagnostics(options.logger)
    const onChange = (): void => this.lifecycle.changed()
    const runtime = new Runtime(options)
    this.options = options
    this.diagnostics = diagnostics
    this.breadcrumbs = new Breadcrumbs(options, this.root, diagnostics)
    this.http = new HttpClient(configuration, transport, this.tally, diagnostics, onChange)
    this.sessions = new SessionTracker(options, this.#sessionSink(runtime), diagnostics)
    this.dispatcher = new Dispatcher(this)

    for (const warning of configuration.warnings) diagnostics.once(warning, warning)
    diagnostics.guard('Reading the options', () => this.#fillRoot())
    this.addStages({
      NotificationSkipper: notificationSkipper(() => this.http.isOpen),
      DiscardClasses: discardClasses(options.discardClasses),
      BreadcrumbData: breadcrumbData(this.breadcrumbs),
      SessionData: sessionData(this.root),
      RuntimeData: runtimeData(runtime),
      ScopeData: scopeData(this.root),
    })
  }

  /** Adds built-in steps in their order, each in place of any that has its name. */
  addStages(stages: Record<string, Stage>, first: Placement = {}): void {
    let placement = first
    for (const [name, run] of Object.entries(stages)) {
      this.pipeline.remove(name)
      this.pipeline.add({ name, kind: 'stage', run }, placement)
      placement = { after: name }
    }
  }

  onClose(cleanup: () => void): void {
    this.#cleanups.push(cleanup)
  }

  /** Undoes what was done to the process for this client. */
  detach(): void {
    for (const cleanup of this.#cleanups.splice(0)) this.diagnostics.guard('Closing', cleanup)
  }

  #fillRoot(): void {
    const { context, user, metadata, featureFlags } = this.options
    const data = this.root.write()
    data.context = context
    if (ownKeys(user).length > 0) data.setUser(user)
    addSections(data, metadata)
    data.addFeatureFlags(featureFlags)
  }

  #sessionSink(runtime: Runtime): SessionSink {
    const { http, diagnostics } = this
    return {
      accepts() {
        if (!http.isOpen || http.sessions) return http.isOpen
        const advice = 'Set it, or set autoTrackSessions to false.'
        diagnostics.once(
          'sessions',
          `Sessions are not sent: there is no endpoints.sessions. ${advice}`,
        )
        return false
      },
      isBackedUp: () => (http.sessions?.backoff.failures ?? 0) > 0,
      send: (sessionCounts) =>
        http.queueSessions({
          notifier: NOTIFIER,
          ...runtime.fixed(),
          sessionCounts,
        }),
      changed: () => this.lifecycle.changed(),
    }
  }
}

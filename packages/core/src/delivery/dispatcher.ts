import type { ClientInternals } from '../client-internals'
import { Deduplicator } from '../failures/deduplicator'
import { type DraftEvent, EventEncoder, seal } from '../payload/event-encoder'
import type { Callback, Step } from '../pipeline/pipeline'
import { type PassageHost, PipelineRun } from '../pipeline/pipeline-run'
import { Quota } from '../pipeline/quota'
import { StepDepth } from '../pipeline/step-depth'
import { Redactor } from '../privacy/redactor'
import { Crumb } from '../report/breadcrumb'
import { Report } from '../report/report'
import type { LazyError } from '../report/reported-error'
import type { Caller } from '../report/thrown'
import { type Scope, storage } from '../scope/scope'
import { countEvent } from '../scope/session-tracker'
import { FrameResolver } from '../stack/frames'
import { Project } from '../stack/project'
import { type Diagnostics, isWarning } from '../support/diagnostics'
import type { Pending } from '../support/pending'
import type { DropReason } from '../support/tally'

/** Takes a report from `notify` to the delivery queue, or counts why it stopped. */
export class Dispatcher implements PassageHost {
  readonly pending: Pending
  readonly diagnostics: Diagnostics
  readonly callbackTimeout: number
  readonly redactor: Redactor
  readonly deduplicator: Deduplicator
  readonly stepDepth: StepDepth = new StepDepth()
  readonly #parts: ClientInternals
  readonly #frames: FrameResolver
  readonly #encoder: EventEncoder
  readonly #quota: Quota

  constructor(parts: ClientInternals) {
    const { options } = parts
    this.#parts = parts
    this.pending = parts.pending
    this.diagnostics = parts.diagnostics
    this.callbackTimeout = options.callbackTimeout
    this.redactor = new Redactor(options.redactedKeys)
    const project = new Project(options.projectRoot, options.stripPath)
    this.#frames = new FrameResolver(project, options.sendCode)
    this.#encoder = new EventEncoder(this.#frames, this.redactor)
    this.#quota = new Quota(options)
    this.deduplicator = new Deduplicator(
      parts.pending,
      parts.tally,
      options.holdTimeout,
      (report, draft) => this.#commit(report, draft),
    )
  }

  /** Reports anything in the current scope, and never throws. */
  notify(input: unknown, callback: Callback | undefined, caller: Caller): void {
    try {
      const report = Report.is(input) ? input : Report.fromError(input, { caller })
      this.dispatch(report, storage.getStore(), callback)
    } catch (error) {
      this.#lose(error)
    }
  }

  dispatch(report: Report, scope: Scope | undefined, callback?: Callback): void {
    if (isWarning()) return
    const loop = this.#loopThrough(scope)
    if (loop) {
      this.#lose(`it was reported from ${loop}, which would never end`)
      return
    }
    report.scope = scope
    for (const each of report.errors) (each as LazyError).resolver = this.#frames
    const gate = this.deduplicator.admit(report)
    if (!gate) {
      this.#parts.tally.drop('duplicate')
      return
    }
    new PipelineRun(this, this.#stepsWith(callback), report, (arrived, dropped) =>
      gate(arrived, this.#finish(arrived, dropped)),
    ).proceed()
  }

  /** A callback may notify, but the callbacks of that report may not, and nor may the transport. */
  #loopThrough(scope: Scope | undefined): string | undefined {
    if (scope?.isOwnTraffic) return 'the transport'
    return this.stepDepth.current > 1 ? 'a callback, twice over' : undefined
  }

  #stepsWith(callback: Callback | undefined): readonly Step[] {
    const { steps } = this.#parts.pipeline
    if (typeof callback !== 'function') return steps
    return [...steps, { name: 'given to notify', kind: 'callback', run: callback }]
  }

  #finish(report: Report, dropped: DropReason | undefined): DraftEvent | undefined {
    try {
      const reason = dropped ?? this.#quota.judge(report)
      this.#leaveBreadcrumb(report)
      if (!reason) return this.#encoder.encode(report)
      this.#parts.tally.drop(reason)
    } catch (error) {
      this.#lose(error)
    }
    return undefined
  }

  #leaveBreadcrumb(report: Report): void {
    const { breadcrumbs } = this.#parts
    const error = report.errors?.[0]
    if (!error || !breadcrumbs.allows('error')) return
    const crumb = Crumb.ofError(error.errorClass, error.errorMessage, report.severity)
    breadcrumbs.leave(crumb, report.scope)
  }

  #commit({ sessionScope }: Report, draft: DraftEvent): void {
    try {
      const session = sessionScope && countEvent(sessionScope, draft.payload.unhandled)
      this.#parts.http.queue(seal(draft, session))
    } catch (error) {
      this.#lose(error)
    }
  }

  #lose(cause: unknown): void {
    this.#parts.tally.drop('internal')
    this.diagnostics.failed('Reporting an error', cause)
  }
}

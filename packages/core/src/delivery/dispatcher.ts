import { type DraftEvent, type EventEncoder, seal } from '../payload/event-encoder'
import type { Payload } from '../payload/payload'
import type { Pipeline } from '../pipeline/pipeline'
import type { Quota } from '../pipeline/quota'
import type { Callback, ReportContext } from '../pipeline/step'
import { standInFor } from '../pipeline/unreviewed'
import { hideHeldValues } from '../report/held-secrets'
import type { Report } from '../report/report'
import type { LazyError } from '../report/reported-error'
import type { Breadcrumbs } from '../scope/breadcrumbs'
import type { Scope } from '../scope/scope'
import { countEvent } from '../scope/session'
import { isWarning } from '../support/diagnostics'
import type { DropReason, Tally } from '../support/tally'
import type { FleetLimit } from './fleet-limit'
import type { HttpClient } from './http-client'

/** A report that has passed the pipeline and been encoded. It has not been counted or queued. */
export interface PreparedEvent {
  readonly report: Report
  readonly context: ReportContext
  readonly draft: DraftEvent
  /** It has been neither sent nor discarded. */
  isHeld: boolean
}

const CUT_SHORT = 'its thread stopped before a callback had finished'

/** Takes a report through the pipeline and the encoder to the queue, or counts why it stopped. */
export class Dispatcher {
  leavesCrumbOfDropped = true
  /** Another project's traffic, for a report that is to go there. */
  httpFor: ((report: Report) => HttpClient | undefined) | undefined

  constructor(
    private readonly pipeline: Pipeline,
    private readonly quota: Quota,
    private readonly breadcrumbs: Breadcrumbs,
    private readonly encoder: EventEncoder,
    private readonly http: HttpClient,
    private readonly tally: Tally,
    private readonly fleetLimit: FleetLimit | undefined,
  ) {}

  /** A callback may notify, but the callbacks of that report may not, and nor may the transport. */
  wouldLoop(scope: Scope | undefined): boolean {
    if (isWarning()) return true
    if (!scope?.isOwnTraffic && this.pipeline.stepDepth.current <= 1) return false
    const source = scope?.isOwnTraffic ? 'the transport' : 'a callback, twice over'
    this.lose(`it was reported from ${source}, which would never end`)
    return true
  }

  /** @param done Is given no event for a report that was dropped. */
  prepare(
    report: Report,
    scope: Scope | undefined,
    callback: Callback | undefined,
    done: (event: PreparedEvent | undefined) => void,
  ): void {
    const context = { scope }
    for (const each of report.errors) (each as LazyError).resolver = this.encoder.resolver
    const { journal } = this.http
    let isWaiting = true
    let standIn: Payload | undefined
    this.pipeline.run(report, context, callback, (reviewed, dropped) => {
      isWaiting = false
      const isSent = standIn && journal?.wasTaken(standIn)
      const event = this.#encode(reviewed, context, isSent ? 'duplicate' : dropped)
      done(event)
      if (event?.isHeld) this.#keep(event.draft)
      if (standIn) journal?.remove([standIn])
    })
    if (!isWaiting) return
    journal?.soon(() => {
      if (isWaiting) standIn = this.#keepStandIn(report, context)
    })
  }

  send(event: PreparedEvent): void {
    const { rateWindow } = event.context
    if (!rateWindow || !this.fleetLimit) this.#queue(event)
    else {
      this.fleetLimit.admit(rateWindow, event.draft.payload.size, (isAllowed) =>
        isAllowed ? this.#queue(event) : this.discard(event, 'rateLimited'),
      )
    }
  }

  #queue(event: PreparedEvent): void {
    const { draft } = event
    const { sessionScope } = event.context
    event.isHeld = false
    try {
      const session = sessionScope && countEvent(sessionScope, draft.payload.unhandled)
      const other = this.httpFor?.(event.report)
      if (other) this.http.journal?.remove([draft.payload])
      const http = other ?? this.http
      http.queue(seal(draft, session))
    } catch (error) {
      this.lose(error)
    }
  }

  discard(event: PreparedEvent, reason: DropReason = 'duplicate'): void {
    event.isHeld = false
    this.http.journal?.remove([event.draft.payload])
    this.tally.drop(reason)
  }

  lose(cause: unknown): void {
    this.tally.drop('internal')
    this.pipeline.diagnostics.failed('Reporting an error', cause)
  }

  /** Journals an event that is not queued yet. Its session is counted only when it is. */
  #keep(draft: DraftEvent): Payload {
    const copy = { ...draft, payload: { ...draft.payload } }
    this.http.journal?.add(draft.payload, seal(copy, undefined))
    this.http.changed()
    return draft.payload
  }

  /** A callback that is still running may scrub the report, so by default little of it is written. */
  #keepStandIn(report: Report, context: ReportContext): Payload | undefined {
    const { settings, diagnostics } = this.pipeline
    return diagnostics.guard('Journalling an error', () => {
      const standIn = standInFor(report, context, settings.unreviewedEvents ?? 'minimal', CUT_SHORT)
      return standIn && this.#keep(this.encoder.encode(standIn))
    })
  }

  #encode(report: Report, context: ReportContext, dropped?: DropReason): PreparedEvent | undefined {
    try {
      const reason = dropped ?? this.quota.judge(report, context)
      hideHeldValues(report, this.encoder.redactor)
      // Encoding comes first, since it finds secrets that the breadcrumb must not repeat.
      const draft = reason ? undefined : this.encoder.encode(report)
      if (!reason || this.leavesCrumbOfDropped) this.breadcrumbs.leaveError(report, context.scope)
      if (draft) return { report, context, draft, isHeld: true }
      if (reason) this.tally.drop(reason)
    } catch (error) {
      this.lose(error)
    }
    return undefined
  }
}

import { type EventEncoder, seal } from '../../payload/event-encoder'
import { Pipeline } from '../../pipeline/pipeline'
import type { ReportContext } from '../../pipeline/step'
import { standInFor } from '../../pipeline/unreviewed'
import { Report } from '../../report/report'
import type { Scope } from '../../scope/scope'
import { countEvent, createSession } from '../../scope/session'
import type { DropReason } from '../../support/tally'
import type { Draft, Kind } from './protocol'

type Made = { report: Report; isMinimal: boolean } | { dropped: DropReason }

const EVENTS: Record<Kind, { errorClass: string; type: string; unhandled: boolean }> = {
  hang: { errorClass: 'AppHang', type: 'appHang', unhandled: false },
  memory: { errorClass: 'OutOfMemory', type: 'outOfMemory', unhandled: true },
}

/** Makes one client's events for the watchdog, whose thread adds the message and the frames. */
export class EventDrafter {
  constructor(
    private readonly pipeline: Pipeline,
    private readonly encoder: EventEncoder,
  ) {}

  /** False while the interrupted code is making an event itself, whose state a second would spoil. */
  get isFree(): boolean {
    return !Pipeline.isFinishing
  }

  draft(kind: Kind, scope: Scope | undefined): Draft {
    const context: ReportContext = { scope }
    const made = this.#report(kind, context, this.pipeline.hasUserSteps(context))
    const { sessionScope } = context
    if ('dropped' in made || !sessionScope) return this.#encode(made)
    if (kind === 'hang') return this.#encode(made, countEvent(sessionScope, false))
    // The process may yet survive, so its own count stays as it is.
    const session = sessionScope.data?.session ?? createSession(sessionScope.sessionStart)
    const events = { ...session.events, unhandled: session.events.unhandled + 1 }
    return this.#encode(made, { ...session, events })
  }

  /** It may be sent days from now, so it has nothing that goes stale. */
  fallback(kind: Kind): Draft {
    const made = this.#report(kind, { scope: undefined }, this.pipeline.hasUserSteps())
    if ('report' in made) Object.assign(made.report, { breadcrumbs: [], knownUser: undefined })
    return this.#encode(made)
  }

  #report(kind: Kind, context: ReportContext, isUnreviewed: boolean): Made {
    const { errorClass, type, unhandled } = EVENTS[kind]
    const options = { severity: 'error', severityReason: { type }, unhandled } as const
    const whole = Report.fromNamedError(errorClass, '', options)
    for (const error of whole.errors) error.stacktrace = []
    const dropped = this.pipeline.runBuiltIn(whole, context)
    if (dropped) return { dropped }
    const policy = isUnreviewed ? (this.pipeline.settings.unreviewedEvents ?? 'minimal') : 'full'
    const report = standInFor(whole, context, policy, 'callbacks cannot run in a stuck process')
    return report ? { report, isMinimal: policy === 'minimal' } : { dropped: 'unreviewed' }
  }

  #encode(made: Made, session?: object): Draft {
    if ('dropped' in made) return made
    const { chunks } = seal(this.encoder.encode(made.report), session)
    return { json: Buffer.concat(chunks).toString(), isMinimal: made.isMinimal }
  }
}

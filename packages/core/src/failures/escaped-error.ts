import type { ClientInternals } from '../client-internals'
import type { Callback } from '../pipeline/pipeline'
import { Report } from '../report/report'
import {
  isServerFault,
  type Outcome,
  outcomeOf,
  type ShouldReport,
  whenOver,
} from '../request/reply'
import { type Scope, storage } from '../scope/scope'
import { setImmediate } from '../support/builtins'
import type { Wait } from '../support/pending'

/** A request and an error, with all that they hold, weigh about this much. */
const WEIGHT_BYTES = 8 * 1024

export function unhandledBy(framework: string, error: unknown): Report {
  const severityReason = { type: 'unhandledErrorMiddleware', attributes: { framework } }
  return Report.fromError(error, { unhandled: true, severityReason })
}

/** An error that left a request's handler, waiting to learn which reply the application gives it. */
export class EscapedError implements Wait {
  readonly reason = 'reply'
  readonly bytes: number = WEIGHT_BYTES
  readonly owner: Scope
  readonly #parts: ClientInternals
  readonly #error: unknown
  readonly #wasUnderway: boolean
  readonly #callback: Callback | undefined
  readonly #shouldReport: ShouldReport | undefined
  #release: (() => void) | undefined

  constructor(
    parts: ClientInternals,
    scope: Scope,
    error: unknown,
    callback: Callback | undefined,
    shouldReport: ShouldReport | undefined,
  ) {
    this.owner = scope
    this.#parts = parts
    this.#error = error
    this.#wasUnderway = Boolean(scope.reply?.headersSent && !scope.reply.writableEnded)
    this.#callback = callback
    this.#shouldReport = shouldReport ?? parts.options.shouldReport
  }

  wait(): void {
    const { pending, options, dispatcher } = this.#parts
    const { reply } = this.owner
    this.owner.write().lastError = { error: this.#error, escaped: true }
    this.#release = dispatcher.deduplicator.ledgerOf(this.owner).keepOpen()
    pending.add(this, options.holdTimeout)
    if (!reply) return
    const finish = (): void => pending.finish(this, () => this.giveUp())
    // When the client left first, the application's error handler has yet to choose a status.
    whenOver(reply, () => (reply.headersSent ? finish() : setImmediate(setImmediate, finish)))
  }

  /** For a request with no reply to watch. */
  settle(statusCode: number): void {
    this.#parts.pending.finish(this, () => this.decide({ statusCode, cutOff: false }))
  }

  giveUp(): void {
    this.decide(outcomeOf(this.owner.reply, this.#error, this.#wasUnderway))
  }

  decide(outcome: Outcome): void {
    const { diagnostics, tally } = this.#parts
    diagnostics.guard('Reporting a request', () => {
      if (this.#isReportable(outcome)) storage.run(this.owner, () => this.#report(outcome))
      else tally.drop('expected')
    })
    this.#release?.()
  }

  #isReportable(outcome: Outcome): boolean {
    const ask = (): boolean | undefined => this.#shouldReport?.(this.#error, outcome)
    const verdict = this.#parts.diagnostics.guard('The shouldReport option', ask)
    return Boolean(verdict ?? isServerFault(this.#error, outcome))
  }

  #report({ statusCode, cutOff }: Outcome): void {
    const report = unhandledBy(this.owner.origin?.framework ?? 'node:http', this.#error)
    report.response = { statusCode }
    if (cutOff) report.addMetadata('request', { replyCutOff: true })
    this.#parts.dispatcher.dispatch(report, this.owner, this.#callback)
  }
}

import type { Dispatcher, PreparedEvent } from '../delivery/dispatcher'
import type { Callback } from '../pipeline/step'
import type { Report } from '../report/report'
import { outermostUnit } from '../scope/call'
import type { Scope } from '../scope/scope'
import { monotonicNow } from '../support/clock'
import type { Pending } from '../support/pending'
import type { Tally } from '../support/tally'
import { type Fields, isObject } from '../support/values'
import { SeenErrors } from './seen-errors'

/** An `uncaughtException` listener reports at once. Later, a constant error is a new failure. */
const LISTENER_MS = 1000

export type OnQueued = (event: PreparedEvent | undefined) => void

/** Lets one report of each error object through to the dispatcher. */
export class Deduplicator {
  readonly #seenIn = new WeakMap<Scope, SeenErrors>()
  readonly #unhandledAt = new WeakMap<object, number>()

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly pending: Pending,
    private readonly tally: Tally,
    private readonly holdTimeout: number,
  ) {}

  report(report: Report, scope: Scope | undefined, callback: Callback | undefined): void {
    if (this.dispatcher.wouldLoop(scope)) return
    const { originalError: error, unhandled } = report
    this.#note(report, scope)
    const unhandledAt = unhandled ? undefined : this.#unhandledAt.get(error as object)
    const isRepeat = unhandledAt !== undefined && monotonicNow() - unhandledAt < LISTENER_MS
    if (scope?.unit && isObject(error)) this.#reportInUnit(report, scope, error, callback)
    else if (isRepeat) this.tally.drop('duplicate')
    else this.dispatcher.prepare(report, scope, callback, this.#send)
  }

  /** @param onQueued Is given no event for a report that was dropped. */
  reportRegardless(
    report: Report,
    scope: Scope | undefined,
    callback: Callback | undefined,
    onQueued: OnQueued,
  ): void {
    if (this.dispatcher.wouldLoop(scope)) {
      onQueued(undefined)
      return
    }
    this.#note(report, scope)
    this.dispatcher.prepare(report, scope, callback, (event) => {
      this.#send(event)
      onQueued(event)
    })
  }

  seenIn(scope: Scope): SeenErrors {
    const unit = outermostUnit(scope)
    const errors = this.#seenIn.get(unit) ?? new SeenErrors(unit, this.pending, this.holdTimeout)
    this.#seenIn.set(unit, errors)
    return errors
  }

  readonly #send = (event: PreparedEvent | undefined): void => event && this.dispatcher.send(event)

  #note({ originalError: error, unhandled }: Report, scope: Scope | undefined): void {
    if (unhandled && isObject(error)) this.#unhandledAt.set(error, monotonicNow())
    if (scope?.unit) scope.unit.write().hasFailed = true
  }

  /** Code that runs in a socket's scope may log an error that then fails one of its operations. */
  #holderOf(error: object, unit: Scope): SeenErrors | undefined {
    const source = unit.data?.inheritsFrom
    if (!source) return undefined
    const errors = this.#seenIn.get(source)
    return errors?.isHolding(error) ? errors : this.#holderOf(error, source)
  }

  #reportInUnit(report: Report, scope: Scope, error: object, callback: Callback | undefined): void {
    const unit = scope.unit as Scope
    const errors = this.#holderOf(error, unit) ?? this.seenIn(unit)
    const escaped = report.unhandled
    const seen = errors.add(error, escaped)
    if (!seen) {
      this.tally.drop('duplicate')
      return
    }
    const data = unit.write()
    if (escaped || !data.lastError?.escaped) data.lastError = { error, escaped }
    if (seen.held) carryOver(seen.held.event, report)

    const decided = escaped ? errors.keepOpen() : undefined
    this.dispatcher.prepare(report, scope, callback, (event) => {
      if (event && escaped) {
        seen.replaced = true
        errors.release(seen)
        this.#send(event)
      } else if (event) {
        errors.hold(seen, event, () =>
          seen.replaced ? this.dispatcher.discard(event) : this.#send(event),
        )
      }
      decided?.()
    })
  }
}

/** What was said when the error was logged stays in the event that it becomes when it escapes. */
function carryOver({ report: earlier, draft }: PreparedEvent, report: Report): void {
  report.callSite = earlier.callSite
  report.groupingHash ??= earlier.groupingHash
  report.groupingDiscriminator ??= earlier.groupingDiscriminator
  report.replacedMetadata = draft.metaData as Record<string, Fields>
}

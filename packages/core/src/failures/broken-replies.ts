import { causeChain } from '../report/thrown'
import type { Exchange } from '../request/exchange'
import { type Outcome, outcomeOf } from '../request/reply'
import { prematureClose } from '../request/reply-stream'
import type { Scope } from '../scope/scope'
import { monotonicNow } from '../support/clock'
import type { Pending } from '../support/pending'
import { isObject } from '../support/values'
import { HELD_BYTES } from './escaped-error'
import { replaces } from './replacement'

/** Time for `pipeline` to close every stream and reject, and for a route to tidy up and throw. */
const WAIT_MS = 250

type Decide = (error: unknown, outcome: Outcome) => void

/** Replies that failed on their way out wait to see whether the application tells of that itself. */
export class BrokenReplies {
  /** Not by scope, because a stream's callback may have lost its request's. */
  readonly #reportedAt = new WeakMap<object, number>()

  constructor(private readonly pending: Pending) {}

  noteReported(error: unknown): void {
    for (const each of causeChain(error, 'cause')) {
      if (isObject(each)) this.#reportedAt.set(each, monotonicNow())
    }
  }

  /**
   * @param exchange Is held until the verdict, which may come after the scope has let go of it.
   * @param given None if a stream only closed. That is a failure if the reply is then destroyed.
   */
  wait(unit: Scope, exchange: Exchange, given: unknown, decide: Decide): void {
    const since = monotonicNow() - WAIT_MS
    const giveUp = (): void => {
      const error = given ?? prematureClose()
      const outcome = outcomeOf(exchange.reply, error, Boolean(given))
      const isFailure = given || (outcome.cutOff && !exchange.hasCallerLeft)
      if (!isFailure || this.#isTold(unit, error, since)) return
      unit.write().lastError = { error, escaped: true }
      decide(error, outcome)
    }
    this.pending.add({ reason: 'reply', owner: unit, bytes: HELD_BYTES, giveUp }, WAIT_MS)
  }

  #isTold(unit: Scope, error: unknown, since: number): boolean {
    const reportedAt = isObject(error) ? this.#reportedAt.get(error) : undefined
    if (reportedAt !== undefined && reportedAt >= since) return true
    const last = unit.data?.lastError
    return last !== undefined && (last.escaped || replaces(error, last.error))
  }
}

import type { Exchange } from '../request/exchange'
import { type Outcome, outcomeOf } from '../request/reply'
import type { LastError, Scope } from '../scope/scope'
import type { Wait } from '../support/pending'
import { HELD_BYTES } from './escaped-error'

/** Time for `pipeline` to close every stream and reject, and for a route to tidy up and throw. */
export const BROKEN_REPLY_MS = 250

/** A reply that failed on its way out, waiting to see whether the application tells of that itself. */
export class BrokenReply implements Wait {
  readonly reason = 'reply'
  readonly bytes: number = HELD_BYTES
  readonly #outcome: Outcome
  readonly #lastError: LastError | undefined

  /** @param exchange Is held until the verdict, which may come after the scope has let go of it. */
  constructor(
    readonly owner: Scope,
    readonly exchange: Exchange,
    private readonly error: unknown,
    private readonly decide: (outcome: Outcome) => void,
  ) {
    this.#outcome = outcomeOf(exchange.reply, error, true)
    this.#lastError = owner.data?.lastError
  }

  giveUp(): void {
    const data = this.owner.write()
    if (data.lastError !== this.#lastError) return
    data.lastError = { error: this.error, escaped: true }
    this.decide(this.#outcome)
  }
}

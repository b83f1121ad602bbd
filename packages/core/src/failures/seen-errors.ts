import type { PreparedEvent } from '../delivery/dispatcher'
import type { Scope } from '../scope/scope'
import { monotonicNow } from '../support/clock'
import type { Pending, Wait } from '../support/pending'
import { isError, readText } from '../support/values'

/** What has happened to one error object within one request or job. */
export interface SeenError {
  /** It has been reported as unhandled, or is on its way to that. */
  escaped: boolean
  /** Its unhandled event was sent, so a handled one must not be. */
  replaced: boolean
  /** Its handled event, which waits to see whether the error escapes. */
  held?: Wait & { readonly event: PreparedEvent }
}

/**
 * The errors of one request or job. An error is often logged and then thrown on, so a handled event
 * is held until the end, for the unhandled one to take its place.
 */
export class SeenErrors {
  readonly #errors = new WeakMap<object, SeenError>()
  readonly #holding = new Set<SeenError>()
  #undecided = 0
  #endedAt: number

  constructor(
    private readonly unit: Scope,
    private readonly pending: Pending,
    private readonly holdTimeout: number,
  ) {
    // Work that outlives its request logs and throws too, so its time counts from its first error.
    this.#endedAt = unit.hasEnded ? monotonicNow() : 0
    unit.onEnd(() => {
      this.#endedAt ||= monotonicNow()
      this.#releaseIfOver()
    })
  }

  /** `undefined` if a report of the error would repeat an earlier one. */
  add(error: object, unhandled: boolean): SeenError | undefined {
    // A timer or a pool that was started in a request keeps its scope for ever after.
    const isLongOver = this.#endedAt > 0 && monotonicNow() - this.#endedAt > this.holdTimeout
    const earlier = isLongOver
      ? undefined
      : (this.#errors.get(error) ?? (unhandled ? this.#heldCopyOf(error) : undefined))
    if (earlier && (earlier.escaped || !unhandled)) return undefined
    const seen = earlier ?? { escaped: false, replaced: false }
    seen.escaped = unhandled
    this.#errors.set(error, seen)
    return seen
  }

  /** Calls `leave` when the event has nothing more to wait for, which may be at once. */
  hold(seen: SeenError, event: PreparedEvent, leave: () => void): void {
    const giveUp = (): void => {
      seen.held = undefined
      this.#holding.delete(seen)
      leave()
    }
    if (this.#isOver || seen.replaced) {
      leave()
      return
    }
    seen.held = {
      reason: 'escape',
      owner: this.unit,
      bytes: event.draft.payload.size,
      event,
      giveUp,
    }
    this.#holding.add(seen)
    const ofCall = this.unit.data?.call?.holdTimeout ?? this.holdTimeout
    this.pending.add(seen.held, Math.min(ofCall, this.holdTimeout))
  }

  isHolding(error: object): boolean {
    return this.#errors.get(error)?.held !== undefined
  }

  release({ held }: SeenError): void {
    if (held) this.pending.finish(held, held.giveUp)
  }

  /** Keeps events held past the end, until the returned function is called. */
  keepOpen(): () => void {
    this.#undecided++
    return () => {
      this.#undecided--
      this.#releaseIfOver()
    }
  }

  get #isOver(): boolean {
    return this.#endedAt > 0 && this.#undecided === 0
  }

  /** A logger that was given only an error's stack, as Nest's often is, reports a plain copy. */
  #heldCopyOf(error: object): SeenError | undefined {
    for (const seen of this.#holding) {
      const copy = seen.held?.event.report.originalError
      const stack = seen.escaped || isError(copy) ? undefined : readText(copy, 'stack')
      if (stack && stack === readText(error, 'stack')) return seen
    }
    return undefined
  }

  #releaseIfOver(): void {
    if (this.#isOver) for (const seen of this.#holding) this.release(seen)
  }
}

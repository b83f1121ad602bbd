import type { DraftEvent } from '../payload/event-encoder'
import type { Report } from '../report/report'
import type { Pending, Wait } from '../support/pending'
import { isError, readText } from '../support/values'

/** A handled event that waits to see whether its error escapes. */
export interface Held extends Wait {
  readonly report: Report
  readonly draft: DraftEvent
}

/** What has happened to one error object within one request or job. */
export interface Entry {
  /** It has been reported as unhandled, or is on its way to that. */
  escaped: boolean
  /** Its unhandled event was sent, so a handled one must not be. */
  replaced: boolean
  held: Held | undefined
}

/**
 * Makes one error object one event in a request or job. An error is often logged and then thrown
 * on, so a handled event is held until the end, for the unhandled one to take its place.
 */
export class SeenErrors {
  readonly #pending: Pending
  readonly #holdTimeout: number
  readonly #entries = new WeakMap<object, Entry>()
  readonly #holding = new Set<Entry>()
  #keepers = 0
  #endedAt: number

  constructor(pending: Pending, holdTimeout: number, endedAt: number) {
    this.#pending = pending
    this.#holdTimeout = holdTimeout
    this.#endedAt = endedAt
  }

  /** `undefined` if the report would repeat an earlier one. */
  enter(error: object, unhandled: boolean): Entry | undefined {
    // A timer or a pool that was started in a request keeps its scope for ever after.
    const isLongOver = this.#endedAt > 0 && Date.now() - this.#endedAt > this.#holdTimeout
    const earlier = isLongOver
      ? undefined
      : (this.#entries.get(error) ?? (unhandled ? this.#heldCopyOf(error) : undefined))
    if (earlier && (earlier.escaped || !unhandled)) return undefined
    const entry = earlier ?? { escaped: false, replaced: false, held: undefined }
    entry.escaped = unhandled
    this.#entries.set(error, entry)
    return entry
  }

  get isOpen(): boolean {
    return this.#endedAt === 0 || this.#keepers > 0
  }

  hold(entry: Entry, held: Held): void {
    entry.held = held
    this.#holding.add(entry)
    this.#pending.add(held, this.#holdTimeout)
  }

  /** Called when a held event has left, in whichever way. */
  forget(entry: Entry): void {
    entry.held = undefined
    this.#holding.delete(entry)
  }

  /** Keeps events held past the end, until the returned function is called. */
  keepOpen(): () => void {
    this.#keepers++
    return () => {
      this.#keepers--
      this.#releaseIfOver()
    }
  }

  end(): void {
    this.#endedAt ||= Date.now()
    this.#releaseIfOver()
  }

  /** A logger that was given only an error's stack, as Nest's often is, reports a plain copy. */
  #heldCopyOf(error: object): Entry | undefined {
    for (const entry of this.#holding) {
      const copy = entry.held?.report.originalError
      const stack = entry.escaped || isError(copy) ? undefined : readText(copy, 'stack')
      if (stack && stack === readText(error, 'stack')) return entry
    }
    return undefined
  }

  #releaseIfOver(): void {
    if (this.isOpen) return
    for (const { held } of this.#holding) if (held) this.#pending.finish(held, () => held.giveUp())
  }
}

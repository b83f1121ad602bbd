import { setImmediate } from '../support/builtins'
import { monotonicNow } from '../support/clock'

const MAX_CALM_EVENTS = 100
const WINDOW_MS = 100

/** Notices when events come too fast for a system call each, and gathers work for the turn's end. */
export class Burst {
  #windowEndsAt = 0
  #events = 0
  #work: Set<() => void> | undefined

  /** Counts an event. True if it is part of a burst. */
  count(): boolean {
    const now = monotonicNow()
    if (now > this.#windowEndsAt) {
      this.#windowEndsAt = now + WINDOW_MS
      this.#events = 0
    }
    return ++this.#events > MAX_CALM_EVENTS
  }

  /** A function that is given twice runs once. */
  atEndOfTurn(work: () => void): void {
    if (!this.#work) setImmediate(() => this.#run())
    this.#work ??= new Set()
    this.#work.add(work)
  }

  #run(): void {
    const work = this.#work ?? []
    this.#work = undefined
    for (const each of work) each()
  }
}

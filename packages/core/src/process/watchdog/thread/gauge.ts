import type { Allowance } from '../protocol'

/** Shares of the limit. */
const GROWTH = 0.005
const NOTABLE_CHANGE = 0.02
const ONE_REQUEST = 0.25
const RELEASED = 0.4

const MAX_ALLOWANCES = 64
const MIN_PATIENCE_MS = 300
const MAX_PATIENCE_MS = 5000

/** One kind of memory against its limit, and the way that it has been going. */
export class Gauge {
  used = 0
  /** With the young generation, which is mostly garbage, but may move to the old one all at once. */
  allocated = 0
  limit = Number.POSITIVE_INFINITY
  /** Oldest first. */
  readonly allowances: Allowance[] = []
  #noted = Number.NEGATIVE_INFINITY
  /** Garbage makes the use rise and fall, so only a new peak counts as growth. */
  #peak = Number.POSITIVE_INFINITY
  #lastStep = 0
  #grewAt = Number.NEGATIVE_INFINITY
  #gapsMs = [0, 0]

  get share(): number {
    return this.used / this.limit
  }

  get allocatedShare(): number {
    return this.allocated / this.limit
  }

  get headroom(): number {
    return this.limit - this.used
  }

  /** Where two more steps like the last would take it. */
  get projectedShare(): number {
    return (this.used + 2 * this.#lastStep) / this.limit
  }

  /** @param now Monotonic milliseconds. */
  record(used: number, limit: number, now: number, allocated: number = used): void {
    Object.assign(this, { used, limit, allocated })
    if (Math.abs(allocated - this.#noted) > limit * NOTABLE_CHANGE) {
      this.#noted = allocated
      this.allowances.push([Date.now(), Math.round(allocated + limit * ONE_REQUEST)])
      if (this.allowances.length > MAX_ALLOWANCES) this.allowances.shift()
    }
    if (used > this.#peak + limit * GROWTH) {
      this.#gapsMs = [this.#gapsMs[1] as number, now - this.#grewAt]
      this.#grewAt = now
      this.#lastStep = used - this.#peak
      this.#peak = used
    } else if (this.#peak > limit || (used < this.#peak && this.share < RELEASED)) this.#peak = used
  }

  /** A steady leak is still rising between its steps. A burst has stopped soon after its last. */
  isRising(now: number): boolean {
    const patienceMs = Math.max(MIN_PATIENCE_MS, 3 * Math.min(...this.#gapsMs))
    return this.grewWithin(Math.min(patienceMs, MAX_PATIENCE_MS), now)
  }

  grewWithin(ms: number, now: number): boolean {
    return now - this.#grewAt < ms
  }

  /** The growth so far is explained and over. */
  settle(): void {
    this.#grewAt = Number.NEGATIVE_INFINITY
    this.#gapsMs = [0, 0]
  }
}

import type { Crumb } from '../report/breadcrumb'

/** A ring of the latest breadcrumbs. */
export class Recorder {
  readonly #capacity: number
  readonly #crumbs: Crumb[] = []
  #next = 0

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  record(crumb: Crumb): void {
    this.#crumbs[this.#next] = crumb
    if (++this.#next >= this.#capacity) this.#next = 0
  }

  /** Oldest first. */
  list(): Crumb[] {
    return this.#crumbs.slice(this.#next).concat(this.#crumbs.slice(0, this.#next))
  }
}

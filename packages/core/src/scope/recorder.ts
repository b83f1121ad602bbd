import type { Crumb } from '../report/breadcrumb'

/** A ring of the latest breadcrumbs. */
export class Recorder {
  readonly #crumbs: Crumb[] = []
  #next = 0

  constructor(private readonly capacity: number) {}

  record(crumb: Crumb): void {
    this.#crumbs[this.#next] = crumb
    if (++this.#next >= this.capacity) this.#next = 0
  }

  /** Oldest first. */
  list(): Crumb[] {
    return this.#crumbs.slice(this.#next).concat(this.#crumbs.slice(0, this.#next))
  }
}

import type { BreadcrumbCallback, Settings } from '../configuration/options'
import { type BreadcrumbType, Crumb } from '../report/breadcrumb'
import { type Diagnostics, isWarning } from '../support/diagnostics'
import { Recorder } from './recorder'
import { chainOf, type Scope } from './scope'

/** Records a client's breadcrumbs in their scopes. */
export class Breadcrumbs {
  readonly callbacks: BreadcrumbCallback[]
  readonly #options: Settings
  readonly #root: Scope
  readonly #diagnostics: Diagnostics
  #inCallback = false

  constructor(options: Settings, root: Scope, diagnostics: Diagnostics) {
    this.callbacks = [...options.onBreadcrumb]
    this.#options = options
    this.#root = root
    this.#diagnostics = diagnostics
  }

  /** Whether automatic breadcrumbs of a type are wanted. */
  allows(type: BreadcrumbType): boolean {
    const { maxBreadcrumbs, enabledBreadcrumbTypes } = this.#options
    return maxBreadcrumbs > 0 && (enabledBreadcrumbTypes?.includes(type) ?? true)
  }

  leave(crumb: Crumb, scope: Scope = this.#root): void {
    const { maxBreadcrumbs } = this.#options
    if (maxBreadcrumbs === 0 || scope.isOwnTraffic || this.#inCallback || isWarning()) return
    const kept = this.callbacks.length > 0 ? this.#review(crumb) : crumb
    if (!kept) return
    const data = scope.write()
    data.recorder ??= new Recorder(maxBreadcrumbs)
    data.recorder.record(kept)
  }

  /** A scope sees its own and those of the scopes around it, but not the root's. */
  of(scope: Scope = this.#root): Crumb[] {
    if (!scope.parent) return scope.data?.recorder?.list() ?? []
    return chainOf(scope)
      .reverse()
      .flatMap((each) => each.data?.recorder?.list() ?? [])
      .sort((a, b) => a.content().time - b.content().time)
      .slice(-this.#options.maxBreadcrumbs)
  }

  #review(crumb: Crumb): Crumb | undefined {
    const breadcrumb = crumb.toBreadcrumb()
    this.#inCallback = true
    const vetoed = this.callbacks.some(
      (callback) =>
        this.#diagnostics.guard('An onBreadcrumb callback', () => callback(breadcrumb)) === false,
    )
    this.#inCallback = false
    return vetoed ? undefined : Crumb.of(breadcrumb)
  }
}

import { type Breadcrumb, type BreadcrumbType, Crumb } from '../report/breadcrumb'
import type { Report } from '../report/report'
import { type Diagnostics, isWarning } from '../support/diagnostics'
import { Recorder } from './recorder'
import { chainOf, type Scope } from './scope'

export type BreadcrumbCallback = (breadcrumb: Breadcrumb) => unknown

export interface BreadcrumbSettings {
  maxBreadcrumbs: number
  /** Which automatic breadcrumbs are left. `null` allows all. */
  enabledBreadcrumbTypes: readonly BreadcrumbType[] | null
  onBreadcrumb: readonly BreadcrumbCallback[]
}

/** Records a client's breadcrumbs in their scopes. */
export class Breadcrumbs {
  readonly callbacks: BreadcrumbCallback[]
  #inCallback = false

  constructor(
    private readonly options: BreadcrumbSettings,
    private readonly root: Scope,
    private readonly diagnostics: Diagnostics,
  ) {
    this.callbacks = [...options.onBreadcrumb]
  }

  /** Whether automatic breadcrumbs of a type are wanted. */
  allows(type: BreadcrumbType): boolean {
    const { maxBreadcrumbs, enabledBreadcrumbTypes } = this.options
    return maxBreadcrumbs > 0 && (enabledBreadcrumbTypes?.includes(type) ?? true)
  }

  leave(crumb: Crumb, scope: Scope = this.root): void {
    const { maxBreadcrumbs } = this.options
    if (maxBreadcrumbs === 0 || scope.isOwnTraffic || this.#inCallback || isWarning()) return
    const kept = this.callbacks.length > 0 ? this.#review(crumb) : crumb
    if (!kept) return
    const data = scope.write()
    data.recorder ??= new Recorder(maxBreadcrumbs)
    data.recorder.record(kept)
  }

  /** Each error is a breadcrumb of the later ones. */
  leaveError(report: Report, scope: Scope | undefined): void {
    // Not in the signature, whose declaration would name a field that is left out of the types.
    const { errors, severity, secrets } = report
    const error = errors?.[0]
    if (!error || !this.allows('error')) return
    this.leave(Crumb.ofError(error.errorClass, error.errorMessage, severity, secrets), scope)
  }

  /** A scope sees its own and those of the scopes around it, but not the root's. */
  of(scope: Scope = this.root): Crumb[] {
    if (!scope.parent) return scope.data?.recorder?.list() ?? []
    return chainOf(scope)
      .reverse()
      .flatMap((each) => each.data?.recorder?.list() ?? [])
      .sort((a, b) => a.content().time - b.content().time)
      .slice(-this.options.maxBreadcrumbs)
  }

  #review(crumb: Crumb): Crumb | undefined {
    const breadcrumb = crumb.toBreadcrumb()
    this.#inCallback = true
    const vetoed = this.callbacks.some(
      (callback) =>
        this.diagnostics.guard('An onBreadcrumb callback', () => callback(breadcrumb)) === false,
    )
    this.#inCallback = false
    return vetoed ? undefined : Crumb.of(breadcrumb)
  }
}

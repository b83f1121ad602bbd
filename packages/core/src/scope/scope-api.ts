import { type BreadcrumbType, Crumb } from '../report/breadcrumb'
import type {
  EventData,
  FeatureFlag,
  MetadataArguments,
  User,
  UserArguments,
} from '../report/event-data'
import type { Diagnostics } from '../support/diagnostics'
import type { Breadcrumbs } from './breadcrumbs'
import { layersOf, rootSeenFrom } from './inheritance'
import { type LastError, type Scope, ScopeData } from './scope'

const STRAY_WRITE =
  'A user, context, flag or metadata was set in a callback of a connection that several requests share, and is ignored. Use request.snagline there, or wrap the callback in AsyncResource.bind().'
const USER_OUTSIDE_REQUEST =
  "setUser was called outside any request while requests are being served, so no request's events get that user. Where a callback has lost its request, use request.snagline."

/** @internal */
export interface ScopeOwner {
  readonly root: Scope
  readonly breadcrumbs: Breadcrumbs
  readonly diagnostics: Diagnostics
}

/** Reads and writes a scope: the current one on a client, and its own on `req.snagline`. */
export abstract class ScopeApi {
  /** @internal */
  abstract readonly internals: ScopeOwner

  /** @internal `undefined` means the root. */
  protected abstract scope(): Scope | undefined

  leaveBreadcrumb(message: string, metadata?: object, type?: BreadcrumbType): void {
    this.internals.diagnostics.guard('Leaving a breadcrumb', () =>
      this.internals.breadcrumbs.leave(Crumb.of({ message, metadata, type }), this.scope()),
    )
  }

  clearBreadcrumbs(): void {
    this.#write((data) => {
      data.recorder = undefined
    })
  }

  setUser(...user: UserArguments): void {
    const { root, diagnostics } = this.internals
    this.#write((data) => {
      data.setUser(...user)
      data.isUserInDoubt = data === root.data && root.hasServed
      if (data.isUserInDoubt) diagnostics.once('user', USER_OUTSIDE_REQUEST)
    })
  }

  getUser(): User {
    return this.#view().getUser()
  }

  setContext(context: string | undefined): void {
    this.#write((data) => {
      data.context = context
    })
  }

  getContext(): string | undefined {
    return this.#view().context
  }

  addMetadata(section: string, ...values: MetadataArguments): void {
    if (values[0] === null) this.clearMetadata(section)
    else this.#write((data) => data.addMetadata(section, ...values))
  }

  getMetadata(section: string): Record<string, unknown> | undefined
  getMetadata(section: string, key: string): unknown
  getMetadata(section: string, key?: string): unknown {
    return this.#view().getMetadata(section, key as string)
  }

  /** In a request, job or `withScope`, this also hides what is inherited, for that scope only. */
  clearMetadata(section: string, key?: string): void {
    this.#clear(['metadata', section, key], (data) => data.clearMetadata(section, key))
  }

  addFeatureFlag(name: string, variant?: unknown): void {
    this.#write((data) => data.addFeatureFlag(name, variant))
  }

  addFeatureFlags(flags: readonly FeatureFlag[]): void {
    this.#write((data) => data.addFeatureFlags(flags))
  }

  clearFeatureFlag(name: string): void {
    this.#clear(['flag', name], (data) => data.clearFeatureFlag(name))
  }

  clearFeatureFlags(): void {
    this.#clear(['flags'], (data) => data.clearFeatureFlags())
  }

  /** Returns the previous value. */
  setGroupingDiscriminator(discriminator: string | null | undefined): string | undefined {
    const previous = this.getGroupingDiscriminator()
    this.#write((data) => data.setGroupingDiscriminator(discriminator))
    return previous
  }

  getGroupingDiscriminator(): string | undefined {
    return this.#view().groupingDiscriminator
  }

  /** The last error to escape this request or job or, failing that, to be reported in it. */
  getLastError(): LastError | undefined {
    return this.scope()?.unit?.data?.lastError
  }

  #write(change: (data: ScopeData) => unknown): void {
    const scope = this.scope() ?? this.internals.root
    const { diagnostics } = this.internals
    if ('isStray' in scope) diagnostics.once('stray', STRAY_WRITE)
    diagnostics.guard('Writing to the scope', () => change(scope.write()))
  }

  #clear(what: unknown[], clear: (data: EventData) => void): void {
    this.#write((data) => {
      clear(data)
      if (data === this.internals.root.data) return
      data.clearings ??= new Map()
      data.clearings.set(JSON.stringify(what), clear)
    })
  }

  /** A copy of the scope's data with all that it inherits. */
  #view(): ScopeData {
    const view = new ScopeData()
    const scope = this.scope()
    for (const data of layersOf(scope)) view.inherit(data)
    view.inherit(rootSeenFrom(scope, this.internals.root))
    return view
  }
}

import type { Request } from '@snagline/core'
import { currentScope, type Scope } from '@snagline/core/internal'
import type { Callbacks } from './callbacks'

const CONTEXT = Symbol.for('snagline.bugsnag.context')

/** A request or a call of `contextualize`: what Bugsnag's SDK makes a copy of its client for. */
export interface Context {
  readonly owner: Scopes
  readonly scope: Scope
  /** That of another client, which this one has hidden from the async context. */
  readonly outer?: Context | undefined
  readonly framework?: string
  readonly request?: () => Request
  /** The stack for an uncaught error that has none. */
  readonly fallbackTrace?: string
}

type Marked = Scope & { [CONTEXT]?: Context }

/** The nearest context around a scope, whichever client's it is. */
export function contextOf(scope: Scope | undefined): Context | undefined {
  for (let each: Marked | undefined = scope; each; each = each.parent) {
    if (each[CONTEXT]) return each[CONTEXT]
  }
  return undefined
}

/** Which scopes are one client's, and the callbacks that hold in each. `undefined` is the root. */
export class Scopes {
  readonly #callbacks = new WeakMap<Scope, Callbacks>()
  #rootCallbacks: Callbacks = { onError: [], onSession: [], onBreadcrumb: [] }

  /** Native clients share each scope, but to Bugsnag's a request is of one client alone. */
  current(): Scope | undefined {
    const scope = currentScope()
    let context = contextOf(scope)
    if (!context || context.owner === this) return scope
    while (context && context.owner !== this) context = context.outer
    return context?.scope
  }

  mark(context: Context): void {
    ;(context.scope as Marked)[CONTEXT] = context
  }

  callbacksIn(scope: Scope | undefined): Callbacks {
    for (let each = scope; each; each = each.parent) {
      const own = this.#callbacks.get(each)
      if (own) return own
    }
    return this.#rootCallbacks
  }

  setCallbacks(scope: Scope | undefined, callbacks: Callbacks): void {
    if (scope) this.#callbacks.set(scope, callbacks)
    else this.#rootCallbacks = callbacks
  }
}

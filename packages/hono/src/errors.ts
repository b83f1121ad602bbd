import type { Context } from 'hono'

const WATCH = Symbol('snagline.hono.errors')

type Watched = Context & { [WATCH]: { error: unknown; onError(error: unknown): void } }

/** One for all contexts: V8 keeps accessors in its old generation, with all that they refer to. */
const errorAccessor: PropertyDescriptor = {
  get(this: Watched): unknown {
    return this[WATCH].error
  },
  set(this: Watched, error: unknown): void {
    this[WATCH].error = error
    if (error) this[WATCH].onError(error)
  },
}

/** Hono catches each error, notes it in `c.error` and asks `onError`, which may throw another. */
export function watchErrors(c: Context, onError: (error: unknown) => void): void {
  ;(c as Watched)[WATCH] = { error: c.error, onError }
  Object.defineProperty(c, 'error', errorAccessor)
}

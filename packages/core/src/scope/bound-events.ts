import { runInScope } from './current-scope'
import { type Scope, storage } from './scope'

export type Emit = (this: unknown, ...args: unknown[]) => unknown
type Emitter = { listenerCount?(event: unknown): number }

/**
 * Puts a function in the place of an emitter's `emit`, for that one emitter.
 * @returns False if it has none.
 */
export function wrapEmit(emitter: object, wrap: (emit: Emit) => Emit): boolean {
  const target = emitter as { emit?: Emit }
  const { emit } = target
  if (typeof emit === 'function') target.emit = wrap(emit)
  return typeof emit === 'function'
}

/** Calls listeners in a scope. A stream's events otherwise come in the context of its socket. */
export function emitIn(scope: Scope, emit: Emit, emitter: unknown, args: unknown[]): unknown {
  // Nobody listens to most of a healthy request's events. An unheard error is thrown, though.
  const isUnheard = args[0] !== 'error' && (emitter as Emitter).listenerCount?.(args[0]) === 0
  return isUnheard ? emit.apply(emitter, args) : callIn(scope, emit, emitter, args)
}

/** Calls a listener in a scope, which stays current if the listener throws. */
export function callIn(scope: Scope, emit: Emit, emitter: unknown, args: unknown[]): unknown {
  const current = storage.getStore()
  const isInside = current?.unit === scope
  if (isInside && !scope.hasEnded) return emit.apply(emitter, args)
  let hasReturned = false
  try {
    const result = runInScope(isInside ? current : scope, () => emit.apply(emitter, args))
    hasReturned = true
    return result
  } finally {
    // A listener's throw is on its way to the crash handler, which reads the current scope.
    if (!hasReturned && !isInside) storage.enterWith(scope)
  }
}

/** Keeps all of an emitter's events in a scope. `method` is the one by which it emits them. */
export function bindEvents(emitter: object, scope: Scope, method = 'emit'): void {
  const emit: unknown = Reflect.get(emitter, method)
  if (typeof emit !== 'function') return
  Reflect.set(emitter, method, function (this: unknown, ...args: unknown[]): unknown {
    return callIn(scope, emit as Emit, this, args)
  })
}

import { shared } from './shared'

/** Jest runs each test file in a realm of its own, which it drops without an exit event. */
export const isSandboxed: boolean = !(process.getBuiltinModule('node:fs') instanceof Object)

const WEAK_CALLER =
  '(target) => { const weak = new WeakRef(target); target = undefined; return (value) => weak.deref()?.(value) }'

/**
 * For a function that Node holds for long, in a timer or a subscription. Any object of a sandbox
 * keeps all of it in memory, so there Node gets a stand-in from its own realm that holds none.
 */
export function detached<Callback extends (value: never) => unknown>(callback: Callback): Callback {
  if (!isSandboxed) return callback
  shared('detached', () => new Set()).add(callback)
  return process.getBuiltinModule('node:vm').runInThisContext(WEAK_CALLER)(callback)
}

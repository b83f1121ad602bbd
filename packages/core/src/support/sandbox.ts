import { shared } from './shared'

/** Jest runs each test file in a realm of its own, which it drops without an exit event. */
export const isSandboxed: boolean = !(process.getBuiltinModule('node:fs') instanceof Object)

const WEAK_CALLER = `(target) => {
  const weak = new WeakRef(target)
  target = undefined
  return (...values) => weak.deref()?.(...values)
}`

/**
 * For a function that Node holds for long, in a timer or a subscription. Any object of a sandbox
 * keeps all of it in memory, so there Node gets a stand-in from its own realm that holds none.
 */
export function detached<Callback extends (...values: never[]) => unknown>(
  callback: Callback,
): Callback {
  if (!isSandboxed) return callback
  const standIns = shared('detached', () => new Map<Callback, Callback>())
  const standIn =
    standIns.get(callback) ??
    process.getBuiltinModule('node:vm').runInThisContext(WEAK_CALLER)(callback)
  standIns.set(callback, standIn)
  return standIn
}

/** Jest fails a run in which a test file logs to the console after its last test. */
export function mayFailTests(logger: unknown): boolean {
  if (!isSandboxed) return false
  // At that point it replaces this method. A copy of its console does not show that.
  if ('_log' in console) return Object.hasOwn(console, '_log')
  return logger === console && !('mock' in console.warn)
}

import { isSandboxed } from './sandbox'
import { shared } from './shared'

const originals = shared('observedMethods', () => new WeakMap<object, object>())

/** Shows the receiver of each call of one of Node's methods, and changes nothing about the call. */
export function observeCalls<Receiver extends object>(
  prototype: Receiver,
  name: string,
  observe: (receiver: Receiver) => void,
): void {
  const method: unknown = Reflect.get(prototype, name)
  // Node's prototypes outlive a test runner's sandbox, and would keep it in memory.
  if (isSandboxed || typeof method !== 'function') return
  function observed(this: Receiver, ...args: unknown[]): unknown {
    observe(this)
    return Reflect.apply(method as () => unknown, this, args)
  }
  originals.set(observed, method)
  Reflect.set(prototype, name, observed)
}

/** The method as it was before `observeCalls`. */
export function unobserved(method: object): object {
  return originals.get(method) ?? method
}

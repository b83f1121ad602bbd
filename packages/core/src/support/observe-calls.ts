/** Shows `before` the arguments of each call of a method. Returns the function that stops it. */
export function observeCalls(
  target: object,
  name: string,
  before: (args: unknown[]) => void,
): () => void {
  const original = Reflect.get(target, name)
  let isActive = true
  const observed = (...args: unknown[]): unknown => {
    if (isActive) before(args)
    return Reflect.apply(original, target, args)
  }
  Reflect.set(target, name, observed)
  return () => {
    isActive = false
    // Another wrapper around ours would be lost with it.
    if (Reflect.get(target, name) === observed) Reflect.set(target, name, original)
  }
}

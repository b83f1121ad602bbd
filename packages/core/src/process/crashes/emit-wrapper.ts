/** Is given each emit of the process, and must call `emit` and return its result. */
export type AroundEmit = (event: unknown, value: unknown, emit: () => boolean) => boolean

/** Sees the process's events without being a listener. Returns the function that stops it. */
export function wrapEmit(around: AroundEmit): () => void {
  let current: { wrapper: unknown; original: typeof process.emit } | undefined
  let isActive = true

  const wrap = (): void => {
    if (!isActive || process.emit === current?.wrapper) return
    const original = process.emit
    function wrapper(this: unknown, ...parameters: unknown[]): boolean {
      const emit = (): boolean => Reflect.apply(original, this, parameters)
      return current?.wrapper === wrapper ? around(parameters[0], parameters[1], emit) : emit()
    }
    current = { wrapper, original }
    process.emit = wrapper as typeof process.emit
  }
  // As signal-exit adds or removes its listeners, it puts in an `emit` that may go around ours.
  const onListenerChange = (event: string | symbol): void => {
    if (event === 'SIGHUP') process.nextTick(wrap)
  }

  wrap()
  process.on('newListener', onListenerChange).on('removeListener', onListenerChange)
  return () => {
    process.off('newListener', onListenerChange).off('removeListener', onListenerChange)
    if (current && process.emit === current.wrapper) process.emit = current.original
    current = undefined
    isActive = false
  }
}

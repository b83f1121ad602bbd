type OnRejection = (reason: unknown) => void

const EVENT = 'unhandledRejection'

/** The last `--unhandled-rejections` wins, and the command line comes after NODE_OPTIONS. */
function rejectionMode(): string {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`
  return [...flags.matchAll(/--unhandled[-_]rejections[= ]+"?([\w-]+)/g)].at(-1)?.[1] ?? 'throw'
}

/**
 * Sees the rejections that do not become uncaught exceptions, and changes nothing. Node asks only
 * whether any listener exists, so ours is there only where the answer is yes anyway or is not used.
 * Returns the function that stops it.
 */
export function watchRejections(onRejection: OnRejection): () => void {
  switch (rejectionMode()) {
    case 'strict':
      return () => {}
    case 'warn':
    case 'none':
      process.prependListener(EVENT, onRejection)
      return () => process.off(EVENT, onRejection)
    case 'warn-with-error-code':
      return watchEmit(onRejection)
    default:
      return shadowOtherListeners(onRejection)
  }
}

function shadowOtherListeners(onRejection: OnRejection): () => void {
  const isListening = (): boolean => process.listeners(EVENT).includes(onRejection)
  const goFirst = (): void => {
    if (!isListening() || process.listeners(EVENT)[0] === onRejection) return
    process.off(EVENT, onRejection).prependListener(EVENT, onRejection)
  }
  const onAdded = (event: string | symbol, listener: unknown): void => {
    if (event !== EVENT || listener === onRejection) return
    if (!isListening()) process.prependListener(EVENT, onRejection)
    // A listener that is put ahead of ours may exit before ours has run.
    process.nextTick(goFirst)
  }
  const onRemoved = (event: string | symbol): void => {
    if (event === EVENT && process.listenerCount(EVENT) === 1) process.off(EVENT, onRejection)
  }
  if (process.listenerCount(EVENT) > 0) process.prependListener(EVENT, onRejection)
  process.on('newListener', onAdded).on('removeListener', onRemoved)
  return () => {
    process.off('newListener', onAdded).off('removeListener', onRemoved).off(EVENT, onRejection)
  }
}

/** In this mode a listener would cancel the warning and the exit code, and no monitor is told. */
function watchEmit(onRejection: OnRejection): () => void {
  const original = process.emit
  let isActive = true
  function emit(this: unknown, ...parameters: unknown[]): boolean {
    if (isActive && parameters[0] === EVENT) onRejection(parameters[1])
    return Reflect.apply(original, this, parameters)
  }
  process.emit = emit as typeof process.emit
  return () => {
    isActive = false
    if (process.emit === emit) process.emit = original
  }
}

import { setImmediate } from '../../support/builtins'
import { read } from '../../support/values'
import { deepTrace } from '../deep-trace'
import { exitGuard } from '../exit/exit-guard'
import { flagValue } from '../node-flags'
import { wrapEmit } from './emit-wrapper'
import { type OnRejection, shadowOtherListeners, watchRejections } from './rejection-watcher'

/** What Node, Bun and Deno do differently about an uncaught error. */
export interface CrashRuntime {
  /** Returns the function that stops it. */
  watchRejections(onRejection: OnRejection): () => void
  /** Whether the "rejection" that is being raised now is a throw at a module's top level. */
  isTopLevelThrow(): boolean
  /** The error has been reported, and nothing will handle it. */
  onFatal?(): void
}

const EVENT = 'unhandledRejection'

const node: CrashRuntime = {
  watchRejections,
  isTopLevelThrow: () => deepTrace(node.isTopLevelThrow).includes('node:internal/modules/run_main'),
}

const bunMode = (): string | undefined =>
  flagValue('unhandled-rejections', process.execArgv.join(' '))

/** By default Bun ends for a rejection without telling a monitor, so only a listener can see one. */
const bun: CrashRuntime = {
  watchRejections(onRejection) {
    const mode = bunMode()
    if (mode === 'throw' || mode === 'strict') return shadowOtherListeners(onRejection)
    let isActive = true
    const listen = (): unknown => isActive && process.prependListener(EVENT, listener)
    const listener = (reason: unknown): void => {
      onRejection(reason)
      if (mode === 'warn' || mode === 'none' || process.listenerCount(EVENT) > 1) return
      // Listening has cancelled what Bun would do, so it gets the rejection again with no listener.
      process.off(EVENT, listener)
      void Promise.reject(reason)
      setImmediate(listen)
    }
    listen()
    return () => {
      isActive = false
      process.off(EVENT, listener)
    }
  },
  isTopLevelThrow: () => bunMode() === undefined,
}

/** Deno emits no exit event after an uncaught error, or after a listener for one has thrown. */
const deno: CrashRuntime = {
  watchRejections(onRejection) {
    const global = globalThis as unknown as EventTarget
    const listener = (event: Event): void => onRejection(read(event, 'reason'))
    global.addEventListener('unhandledrejection', listener)
    const unwrap = wrapEmit((event, _value, emit) => {
      try {
        return emit()
      } catch (error) {
        if (event === EVENT || event === 'uncaughtException') exitGuard.drain()
        throw error
      }
    })
    return () => {
      global.removeEventListener('unhandledrejection', listener)
      unwrap()
    }
  },
  // Deno raises such a throw exactly as it does a rejection.
  isTopLevelThrow: () => false,
  onFatal: () => exitGuard.drain(),
}

export const crashRuntime: CrashRuntime = process.versions.bun
  ? bun
  : process.versions.deno
    ? deno
    : node

import type { EventEmitter } from 'node:events'
import { subscribe } from '../../support/builtins'
import { attempt, isObject, read } from '../../support/values'
import type { Emit as Listener } from '../bound-events'

/** Known to every copy of this package, or two would wrap each other's wrappers without end. */
const STAND_IN = Symbol.for('snagline.standIn')

/** Shows each server once, at its first connection, which is before anything is read from that. */
export function onEachServer(listener: (server: EventEmitter) => void): void {
  const known = new WeakSet<object>()
  subscribe('net.server.socket', (message) => {
    const server = read(read(message, 'socket'), 'server')
    if (!isObject(server) || known.has(server)) return
    known.add(server)
    attempt(() => listener(server as unknown as EventEmitter))
  })
}

/**
 * Wraps an event's listeners, present and to come. A listener of our own would change what Node and
 * libraries do when they count them, and a wrapper around `emit` would be called for every event.
 */
export function wrapListeners(
  emitter: EventEmitter,
  event: string,
  wrap: (listener: Listener) => Listener,
): void {
  const wrapAll = (): void => {
    const listeners = emitter.rawListeners(event) as Listener[]
    if (listeners.every((each) => STAND_IN in each)) return
    emitter.removeAllListeners(event)
    for (const each of listeners)
      emitter.on(event, STAND_IN in each ? each : standIn(each, wrap(each)))
  }
  wrapAll()
  // It is told before the listener is added.
  emitter.on('newListener', (name) => name === event && process.nextTick(attempt, wrapAll))
}

/** As for Node's own wrappers, `listener` is what `listeners` shows and `removeListener` looks for. */
function standIn(raw: Listener, wrapped: Listener): Listener {
  const shown = read(raw, 'listener') ?? raw
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    // The wrapper that `once` makes removes itself, and has to be found.
    marked.listener = raw
    try {
      return wrapped.apply(this, args)
    } finally {
      marked.listener = shown
    }
  }
  const marked = Object.assign(wrapper, { listener: shown, [STAND_IN]: true })
  return marked
}

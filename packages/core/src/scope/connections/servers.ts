import type { EventEmitter } from 'node:events'
import { subscribe } from '../../support/builtins'
import { attempt, isObject, read } from '../../support/values'

export type Listener = (this: unknown, ...args: unknown[]) => unknown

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
  const wrappers = new WeakSet<Listener>()
  const standInFor = (raw: Listener): Listener => {
    if (wrappers.has(raw)) return raw
    const wrapped = wrap(raw)
    const addedOnce = read(raw, 'listener')
    const wrapper: Listener = function (...args) {
      if (addedOnce) emitter.removeListener(event, wrapper)
      return wrapped.apply(this, args)
    }
    wrappers.add(wrapper)
    // As for Node's own wrappers, this is what `listeners` shows and `removeListener` looks for.
    return Object.assign(wrapper, { listener: addedOnce ?? raw })
  }
  const wrapAll = (): void => {
    const listeners = emitter.rawListeners(event) as Listener[]
    if (listeners.every((each) => wrappers.has(each))) return
    emitter.removeAllListeners(event)
    for (const each of listeners) emitter.on(event, standInFor(each))
  }
  wrapAll()
  // It is told before the listener is added.
  emitter.on('newListener', (name) => name === event && process.nextTick(attempt, wrapAll))
}

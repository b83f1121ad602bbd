import type { Socket } from 'node:net'
import { subscribe } from '../support/builtins'
import { observeCalls } from '../support/observed-calls'
import { shared } from '../support/shared'
import { attempt } from '../support/values'
import { emitIn, wrapEmit } from './bound-events'
import { mayServeOthers } from './current-scope'
import { type Scope, StrayScope, storage } from './scope'

/**
 * `currentScope` knows a connection's callback, but not the ticks, promises and timers that a driver
 * goes on from. So a socket that a request or job opens leaves that scope as it emits.
 */
export function watchPooledSockets(): void {
  shared('pooledSockets', () => {
    subscribe('net.client.socket', (message) => onConnect((message as { socket: Socket }).socket))
    // Node 20 announces only the sockets of `net.connect`, and not those of pg or `tls.connect`.
    if (process.versions.node?.startsWith('20.')) {
      observeCalls(process.getBuiltinModule('node:net').Socket.prototype, 'connect', onConnect)
    }
    return true
  })
}

/** pg and mysql2 begin TLS on a socket that is open, which no Node announces. */
function watchTlsUpgrades(): void {
  shared('tlsUpgrades', () => {
    attempt(() =>
      observeCalls(process.getBuiltinModule('node:tls').TLSSocket.prototype, '_start', onConnect),
    )
    return true
  })
}

function onConnect(socket: Socket): void {
  const opener = storage.getStore()?.unit
  if (!opener) return
  watchTlsUpgrades()
  watch(socket, opener)
}

/** A socket that connects again is announced again. */
const watched = new WeakSet<Socket>()

function watch(socket: Socket, opener: Scope): void {
  if (watched.has(socket)) return
  watched.add(socket)
  // Once other code has written to it, a reply may be that code's, though the opener still runs.
  // Code with no scope counts, since it may be another request's callback.
  let isShared = false
  // Not at once, because `connect` has yet to put its own `write` back.
  process.nextTick(() => {
    const { write } = socket
    socket.write = function (this: Socket, ...args: unknown[]): boolean {
      isShared ||= storage.getStore()?.unit !== opener
      return Reflect.apply(write, this, args)
    }
  })
  wrapEmit(
    socket,
    (emit) =>
      function (...args) {
        const unit = storage.getStore()?.unit
        const isStray = unit && (unit.hasEnded || (isShared && unit === opener))
        return isStray && mayServeOthers(socket)
          ? emitIn(new StrayScope(), emit, this, args)
          : emit.apply(this, args)
      },
  )
}

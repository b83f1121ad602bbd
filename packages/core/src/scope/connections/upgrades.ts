// Node announces neither an upgrade nor a tunnel as a request, and gives them to no framework.

import type { EventEmitter } from 'node:events'
import { shared } from '../../support/shared'
import { isObject, read, readBySymbol } from '../../support/values'
import { bindEvents, callIn, type Emit as Listener, wrapEmit } from '../bound-events'
import type { Scope } from '../scope'
import { enteredScopeOf, openConnectionScope } from './connection-scope'
import { watchEngineIo } from './engine-io'
import { onEachServer, wrapListeners } from './servers'

/** Gives a scope to each connection that a server of this process upgrades. */
export function watchUpgrades(): void {
  shared('upgrades', () => {
    onEachServer((server) => {
      for (const event of ['upgrade', 'connect']) wrapListeners(server, event, inConnectionScope)
      watchEngineIo()
    })
    return true
  })
}

/** By socket, since each of a server's listeners is shown the same upgrade. */
const scopes = new WeakMap<object, Scope>()

function inConnectionScope(listener: Listener): Listener {
  return function (...args) {
    const [request, socket] = args
    if (!isObject(request) || typeof read(socket, 'once') !== 'function')
      return listener.apply(this, args)
    const scope = scopes.get(socket as object) ?? open(request, socket as EventEmitter)
    return callIn(scope, listener, this, args)
  }
}

function open(request: object, socket: EventEmitter): Scope {
  const own = openConnectionScope(request, socket)
  scopes.set(socket, own)
  let hasData = false
  wrapEmit(
    socket,
    (emit) =>
      function (...args) {
        // An adapter that routes the upgrade, as under express-ws, wraps this with its own scope.
        const scope = enteredScopeOf(request) ?? own
        if (!hasData && args[0] === 'data') {
          hasData = true
          bindWebSocket(socket, scope)
        }
        return callIn(scope, emit, this, args)
      },
  )
  return own
}

/** In `ws`, compressed messages come from a queue that all sockets share. */
function bindWebSocket(socket: object, scope: Scope): void {
  const webSocket = readBySymbol(socket, 'websocket')
  if (isObject(webSocket)) bindEvents(webSocket, scope)
}

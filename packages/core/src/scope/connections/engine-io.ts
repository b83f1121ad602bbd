// socket.io's callers begin by polling. Its engine takes those requests before any framework does,
// and one caller's packets then come in many requests and at last over a WebSocket.

import type { EventEmitter } from 'node:events'
import { loadedModules } from '../../support/loaded-version'
import { isObject, read, readPath } from '../../support/values'
import { bindEvents, callIn, type Emit as Listener, wrapEmit } from '../bound-events'
import { enteredScopeOf, openConnectionScope } from './connection-scope'

const SERVER_FILE = /[\\/]engine\.io[\\/]build[\\/]server\.js$/

const watched = new WeakSet<object>()

/** Gives one scope to each caller of the engines that are loaded, whatever its transport. */
export function watchEngineIo(): void {
  for (const [, exports] of loadedModules(SERVER_FILE)) {
    const prototype = readPath(exports, 'Server', 'prototype')
    if (!isObject(prototype) || watched.has(prototype)) continue
    watched.add(prototype)
    wrapEmit(prototype, scopingCallers)
    const { handleRequest } = prototype
    if (typeof handleRequest === 'function')
      prototype.handleRequest = scopingPolls(handleRequest as Listener)
  }
}

function scopingCallers(emit: Listener): Listener {
  return function (...args) {
    const request = args[0] === 'connection' ? read(args[1], 'request') : undefined
    if (!isObject(request)) return emit.apply(this, args)
    const caller = args[1] as EventEmitter
    const scope = openConnectionScope(request, caller)
    // What the handshake's middleware has learnt of the caller.
    const learnt = enteredScopeOf(request)?.data
    if (learnt) scope.write().inherit(learnt)
    bindEvents(caller, scope)
    return callIn(scope, emit, this, args)
  }
}

/** For `allowRequest` and the engine's middleware. */
function scopingPolls(handleRequest: Listener): Listener {
  return function (...args) {
    const [request, response] = args as [object, EventEmitter]
    const scope = enteredScopeOf(request) ?? openConnectionScope(request, response)
    return callIn(scope, handleRequest, this, args)
  }
}

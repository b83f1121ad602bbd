// The events of a request and its reply come in the async context of their connection, where a
// listener would write to the root. Wrapping both emitters of every request would add a tenth to its
// cost, so on a plain HTTP/1 connection that is put off until the connection itself has an event.

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { isResetByCaller } from '../request/caller-left'
import type { Exchange } from '../request/exchange'
import type { Reply } from '../request/reply'
import { isObject } from '../support/values'
import { bindEvents, emitIn, wrapEmit } from './bound-events'
import { type Scope, storage } from './scope'

const BIND_LATER = Symbol.for('snagline.bindLater')
/** It holds the function that binds the request that it is serving, and `null` between requests. */
type Connection = Socket & { server?: unknown; [BIND_LATER]?: (() => void) | null }

/** Keeps a request's events in its scope, and those of its socket if that became a WebSocket. */
export function bindRequest(exchange: Exchange, scope: Scope): void {
  const request = exchange.request as IncomingMessage
  exchange.isBodiless = idleConnectionOf(request) !== undefined && !hasBody(request)
  if (!exchange.isBodiless) wrapRequest(exchange, scope)
}

/**
 * Keeps a reply's events in its request's scope.
 * @param onOver Is called when the reply has been sent or its connection is gone, maybe twice.
 */
export function bindReply(reply: Reply, scope: Scope, onOver: () => void): void {
  const { exchange } = scope
  const connection = exchange && idleConnectionOf(exchange.request as IncomingMessage)
  if (!connection || !('prependListener' in reply)) {
    wrapReply(reply, scope, onOver)
    return
  }
  if (connection[BIND_LATER] === undefined) {
    connection.prependListener('close', bindNow).prependListener('timeout', bindNow)
  }
  const bind = (): void => {
    wrapRequest(exchange, scope)
    wrapReply(reply, scope, onOver)
  }
  connection[BIND_LATER] = bind
  const response = reply as ServerResponse
  // One listener too many makes Node warn of a leak.
  const limit = response.getMaxListeners()
  if (limit > 0) response.setMaxListeners(limit + 1)
  response.prependListener('finish', () => {
    if (connection[BIND_LATER] === bind) connection[BIND_LATER] = null
    // The reply was ended from a callback that had lost the scope.
    if (storage.getStore()?.unit !== scope) storage.enterWith(scope)
    // The listeners that follow may yet report what a 5xx was about.
    if (reply.statusCode >= 500) process.nextTick(onOver)
    else onOver()
  })
}

/** None for HTTP/2, an upgrade, a request that is simulated, or one that waits behind another. */
function idleConnectionOf(request: IncomingMessage): Connection | undefined {
  const connection = request.socket as Connection | undefined
  const isPlain = request.httpVersionMajor === 1 && !isUpgrade(request) && connection?.server
  return isPlain && !connection[BIND_LATER] ? connection : undefined
}

function bindNow(this: Connection): void {
  const bind = this[BIND_LATER]
  this[BIND_LATER] = null
  bind?.()
}

function hasBody({ headers }: IncomingMessage): boolean {
  return headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined
}

function isUpgrade(request: object): boolean {
  return (request as { upgrade?: unknown }).upgrade === true
}

function wrapRequest(exchange: Exchange, scope: Scope): void {
  if (exchange.isBound) return
  exchange.isBound = true
  const { request } = exchange
  wrapEmit(
    request,
    (emit) =>
      function (...args) {
        if (args[0] === 'aborted') exchange.wasReset = isResetByCaller(request)
        return emitIn(scope, emit, this, args)
      },
  )
  const { socket } = request as IncomingMessage
  if (isUpgrade(request) && isObject(socket)) bindEvents(socket, scope)
}

function wrapReply(reply: Reply, scope: Scope, onOver: () => void): void {
  const isBound = wrapEmit(
    reply,
    (emit) =>
      function (...args) {
        try {
          return emitIn(scope, emit, this, args)
        } finally {
          if (args[0] === 'finish' || args[0] === 'close') onOver()
        }
      },
  )
  if (!isBound) {
    reply.once('finish', onOver)
    reply.once('close', onOver)
  }
}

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

/** A request that is being served. */
export interface Served {
  readonly scope: Scope
  readonly exchange: Exchange
  /** Is called when the reply has been sent or its connection is gone, maybe twice. */
  end(): void
}

const LENGTH = 'content-length'
const ENCODING = 'transfer-encoding'
const SERVING = Symbol.for('snagline.serving')

/** It holds the request whose events are not bound yet, and `null` between requests. */
type Connection = Socket & { server?: unknown; [SERVING]?: Served | null }

/** Keeps a request's events in its scope, and those of its socket if that became a WebSocket. */
export function bindRequest(served: Served): void {
  const { exchange } = served
  const request = exchange.request as IncomingMessage
  exchange.isBodiless = idleConnectionOf(request) !== undefined && !hasBody(request)
  if (!exchange.isBodiless) wrapRequest(served)
}

/** Keeps a reply's events in its request's scope. */
export function bindReply(served: Served, reply: Reply): void {
  const connection = idleConnectionOf(served.exchange.request as IncomingMessage)
  if (!connection || (reply as ServerResponse).socket !== connection) {
    wrapRequest(served)
    wrapReply(served, reply)
    return
  }
  if (connection[SERVING] === undefined) {
    connection.prependListener('close', bindNow).prependListener('timeout', bindNow)
  }
  connection[SERVING] = served
  const response = reply as ServerResponse
  // One listener too many makes Node warn of a leak.
  const limit = response.getMaxListeners()
  if (limit > 0) response.setMaxListeners(limit + 1)
  response.prependListener('finish', onFinish)
}

function onFinish(this: ServerResponse): void {
  const connection = this.socket as Connection | null
  const served = connection?.[SERVING]
  if (!served) return
  connection[SERVING] = null
  // The reply was ended from a callback that had lost the scope.
  if (storage.getStore()?.unit !== served.scope) storage.enterWith(served.scope)
  // The listeners that follow may yet report what a 5xx was about.
  if (this.statusCode >= 500) process.nextTick(end, served)
  else served.end()
}

function end(served: Served): void {
  served.end()
}

/** None for HTTP/2, an upgrade, a request that is simulated, or one that waits behind another. */
function idleConnectionOf(request: IncomingMessage): Connection | undefined {
  const connection = request.socket as Connection | undefined
  const isPlain = request.httpVersionMajor === 1 && !isUpgrade(request) && connection?.server
  return isPlain && !connection[SERVING] ? connection : undefined
}

function bindNow(this: Connection): void {
  const served = this[SERVING]
  this[SERVING] = null
  if (!served) return
  wrapRequest(served)
  wrapReply(served, served.exchange.reply as Reply)
}

/** Not by `headers`, an object that Node builds only when it is first read. */
function hasBody({ rawHeaders }: IncomingMessage): boolean {
  if (!rawHeaders?.length) return true
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const name = rawHeaders[index] as string
    const mayTell = name.length === LENGTH.length || name.length === ENCODING.length
    if (mayTell && [LENGTH, ENCODING].includes(name.toLowerCase())) return true
  }
  return false
}

function isUpgrade(request: object): boolean {
  return (request as { upgrade?: unknown }).upgrade === true
}

function wrapRequest({ exchange, scope }: Served): void {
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

function wrapReply(served: Served, reply: Reply): void {
  const { scope } = served
  const onOver = (): void => served.end()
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

// The events of a request and its reply come in the async context of their connection, where a
// listener would write to the root. Binding all of them for every request would add a tenth to its
// cost, so on a plain HTTP/1 connection only `finish` is, until the connection itself has an event.

import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { isResetByCaller } from '../request/caller-left'
import type { Exchange } from '../request/exchange'
import type { Reply } from '../request/reply'
import { isObject } from '../support/values'
import { bindEvents, type Emit, emitIn, wrapEmit } from './bound-events'
import { type Scope, storage } from './scope'

/** A request that is being served. */
export interface Served {
  readonly scope: Scope
  readonly exchange: Exchange
  /** A stream has been piped into the reply. */
  piped(source: unknown): void
  /** The reply has been sent. */
  end(): void
  /** The reply has been sent, or its connection is gone. It may be told twice. */
  closed(): void
}

const LENGTH = 'content-length'
const ENCODING = 'transfer-encoding'
const SERVING = Symbol.for('snagline.serving')

/** It holds the request whose events are not bound yet, and `null` between requests. */
type Connection = Socket & { server?: unknown; [SERVING]?: Served | null }
type Emitting = { socket?: unknown; emit: Emit }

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
  const response = reply as Reply & Emitting
  if (!connection || response.socket !== connection || !response.emit) {
    wrapRequest(served)
    wrapReply(served, reply)
    return
  }
  if (connection[SERVING] === undefined) {
    connection.prependListener('close', bindNow).prependListener('timeout', bindNow)
  }
  connection[SERVING] = served
  response.emit = watchingEmit(served, connection, response.emit)
}

/**
 * A reply's new `emit`. Listeners would cost more, and count towards Node's warning of a leak.
 * Do not inline this: V8 puts a function literal that is assigned straight to a property in its old
 * generation, from where it would keep each request until a full collection.
 */
function watchingEmit(served: Served, connection: Connection, emit: Emit): Emit {
  return function (event, ...rest) {
    if (event === 'finish') return emitFinish(served, connection, emit, this)
    if (event === 'pipe') served.piped(rest[0])
    return emit.call(this, event, ...rest)
  }
}

function emitFinish(served: Served, connection: Connection, emit: Emit, reply: unknown): unknown {
  if (connection[SERVING] === served) connection[SERVING] = null
  // The reply may have been ended outside the scope. Node calls back for this reply alone.
  if (storage.getStore()?.unit !== served.scope) storage.enterWith(served.scope)
  try {
    return emit.call(reply, 'finish')
  } finally {
    served.end()
  }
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

export function isUpgrade(request: object): boolean {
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
  // HTTP/2 tells of `finish` even for a reply that was destroyed.
  const onOver = (): void => served.closed()
  const isBound = wrapEmit(
    reply,
    (emit) =>
      function (...args) {
        if (args[0] === 'pipe') served.piped(args[1])
        try {
          return emitIn(served.scope, emit, this, args)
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

import { isResetByCaller } from '../request/caller-left'
import type { Exchange } from '../request/exchange'
import type { Reply } from '../request/reply'
import { isObject } from '../support/values'
import { bindEvents, emitIn, wrapEmit } from './bound-events'
import type { Scope } from './scope'

/** Keeps a request's events in its scope, and those of its socket if that became a WebSocket. */
export function bindRequest(exchange: Exchange, scope: Scope): void {
  const { request } = exchange
  wrapEmit(
    request,
    (emit) =>
      function (...args) {
        if (args[0] === 'aborted') exchange.wasReset = isResetByCaller(request)
        return emitIn(scope, emit, this, args)
      },
  )
  const { upgrade, socket } = request as { upgrade?: unknown; socket?: unknown }
  if (upgrade === true && isObject(socket)) bindEvents(socket, scope)
}

/**
 * Keeps a reply's events in its scope, and calls back after the listeners of its end. It adds no
 * listener of its own, because one too many makes Node warn of a leak.
 */
export function bindReply(reply: Reply, scope: Scope, onOver: () => void): void {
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

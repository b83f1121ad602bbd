// The errors that Fastify only logs, or passes along without calling `onError` hooks.
import { readText, replaces } from '@snagline/core/internal'
import type { FastifyReply, RouteHandlerMethod } from 'fastify'

export type Fail = (reply: FastifyReply, error: unknown) => void

/** Takes what `onError` is given, and from then on sees the error handlers' own failures too. */
export function errorWatcher(fail: Fail): Fail {
  const firstErrors = new WeakMap<FastifyReply, unknown>()
  const failAgain: Fail = (reply, error) => {
    if (error instanceof Error && !standsFor(firstErrors.get(reply), error)) fail(reply, error)
  }
  return (reply, error) => {
    if (firstErrors.has(reply)) return failAgain(reply, error)
    firstErrors.set(reply, error)
    fail(reply, error)
    // Fastify hands a failed error handler's error to the next one through `send`.
    const { send } = reply
    reply.send = (payload?: unknown): FastifyReply => {
      failAgain(reply, payload)
      return send.call(reply, payload)
    }
  }
}

/** An error may be put in the first one's place on purpose, or be the same fault met again. */
function standsFor(original: unknown, error: Error): boolean {
  const code = readText(error, 'code') ?? ''
  // What follows from a reply that has broken: a compressor's complaint, or an attempt to answer.
  if (/^premature close$/i.test(error.message) || code === 'ERR_HTTP_HEADERS_SENT') return true
  // Fastify's own errors all have a status, and none is put there on purpose.
  if (code.startsWith('FST_ERR_')) return error.message === readText(original, 'message')
  return replaces(original, error)
}

/** Sees a handler fail after it has sent or hijacked the reply. */
export function watchHandler(handler: RouteHandlerMethod, fail: Fail): RouteHandlerMethod {
  // One that does not take the reply can do neither, and is spared the cost.
  if (handler.length < 2) return handler
  const watched: RouteHandlerMethod = function (request, reply) {
    try {
      const result = handler.call(this, request, reply)
      if (result instanceof Promise) result.catch((error) => reply.sent && fail(reply, error))
      return result
    } catch (error) {
      if (reply.sent) fail(reply, error)
      throw error
    }
  }
  return Object.defineProperty(watched, 'name', { value: handler.name })
}

// Fastify only logs the error of a stream that has begun to be sent, and a compressor hides it.
import { watchReplyStream } from '@snagline/core/internal'
import type { FastifyReply, preHandlerHookHandler } from 'fastify'
import type { Fail } from './blind-spots'

type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

/** Returns a function for each new reply, which watches the streams that the reply is given. */
export function streamWatcher(fail: Fail): (reply: FastifyReply) => void {
  return (reply) => {
    // Not an `onSend` hook, which would catch what `send` throws and so change the reply.
    // Nor the prototype, which all applications without reply decorators share.
    reply.send = watched(reply.send, fail)
  }
}

/** `reply.compress` of @fastify/compress sends a compressor, and not the stream that it reads. */
export function compressWatcher(fail: Fail): preHandlerHookHandler {
  return function snaglineWatchCompress(_request, reply: FastifyReply & { compress?: Send }, done) {
    if (reply.compress) reply.compress = watched(reply.compress, fail)
    done()
  }
}

function watched(send: Send, fail: Fail): Send {
  return function (payload) {
    watchReplyStream(payload, this.raw, (error) => fail(this, error))
    return send.call(this, payload)
  }
}

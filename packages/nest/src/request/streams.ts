import type { ServerResponse } from 'node:http'
import { StreamableFile } from '@nestjs/common'
import type { AbstractHttpAdapter } from '@nestjs/core'
import type { RequestTracker } from '@snagline/core'
import { watchReplyStream } from '@snagline/core/internal'
import { isObservable, tap } from 'rxjs'

// Once a streamed reply has begun, Nest deals with its errors without asking any filter.

export function watchStreams(adapter: AbstractHttpAdapter, tracker: RequestTracker): void {
  const { reply } = adapter
  adapter.reply = function (response, body, statusCode) {
    const raw: ServerResponse = response.raw ?? response
    // Fastify also sends a stream that is returned as it is. Express makes JSON of it.
    const bare = raw === response ? undefined : body
    const stream = body instanceof StreamableFile ? body.getStream() : bare
    watchReplyStream(stream, raw, (error) => tracker.fail(raw.req, error))
    return reply.call(this, response, body, statusCode)
  }
}

const eventSources = new WeakMap<object, boolean>()

/** True for a method with `@Sse()`, and for the wrapper that a monitoring agent puts in its place. */
export function sendsEvents(method: object | undefined): boolean {
  if (!method) return false
  const known = eventSources.get(method)
  if (known !== undefined) return known
  const isSource = Reflect.hasMetadata('__sse__', method)
  eventSources.set(method, isSource)
  return isSource
}

export async function watchEvents(
  result: unknown,
  fail: (error: unknown) => void,
): Promise<unknown> {
  const events = await result
  return isObservable(events) ? events.pipe(tap({ error: fail })) : events
}

import { errorMonitor } from 'node:events'
import type { ServerResponse } from 'node:http'
import { StreamableFile } from '@nestjs/common'
import type { AbstractHttpAdapter } from '@nestjs/core'
import type { RequestTracker } from '@snagline/core'
import { isObservable, tap } from 'rxjs'

// Once a streamed reply has begun, Nest deals with its errors without asking any filter.

export function watchFiles(adapter: AbstractHttpAdapter, tracker: RequestTracker): void {
  const { reply } = adapter
  adapter.reply = function (response, body, statusCode) {
    if (body instanceof StreamableFile) watchFile(body, response.raw ?? response, tracker)
    return reply.call(this, response, body, statusCode)
  }
}

function watchFile(file: StreamableFile, response: ServerResponse, tracker: RequestTracker): void {
  file.getStream()?.once?.(errorMonitor, (error) => {
    // A download that the caller gave up on is torn down with an error too.
    if (!response.destroyed) tracker.fail(response.req, error)
  })
}

/** True for a method with `@Sse()`. */
export function sendsEvents(method: object): boolean {
  return Reflect.hasMetadata('__sse__', method)
}

export async function watchEvents(
  result: unknown,
  fail: (error: unknown) => void,
): Promise<unknown> {
  const events = await result
  return isObservable(events) ? events.pipe(tap({ error: fail })) : events
}

import type { Client } from './client'
import { replaces } from './failures/replacement'
import type { RequestTracker } from './request-tracker'
import { read } from './support/values'

/** An adapter that is set up wrongly says so as the application starts, and not at each request. */
export function expectClient(client: Client, usage: string): void {
  if (read(client, 'internals')) return
  throw new TypeError(`${usage} needs a Snagline client, such as the one that start() returns.`)
}

/** For a framework whose error handlers throw on: what only replaces the last error is left out. */
export function failOnce(tracker: RequestTracker, request: object, error: unknown): void {
  const last = tracker.clientOf(request).getLastError()
  // The same error again may be for another client, and each client knows its own repeats.
  const isReplacement = last?.escaped && last.error !== error && replaces(last.error, error)
  if (!isReplacement) tracker.fail(request, error)
}

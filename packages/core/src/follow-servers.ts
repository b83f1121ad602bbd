import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Client } from './client'
import { RequestTracker, type RequestTrackerOptions } from './request-tracker'
import { storage } from './scope/scope'
import { getClient } from './start'
import { subscribe } from './support/builtins'

/** Gives the tracker of whichever client is the default one, while that reports. */
export function defaultTracker(
  options: () => RequestTrackerOptions,
): () => RequestTracker | undefined {
  const trackers = new WeakMap<Client, RequestTracker>()
  return () => {
    const client = getClient()
    if (!client?.internals.http.isOpen) return undefined
    if (!trackers.has(client)) trackers.set(client, new RequestTracker(client, options()))
    return trackers.get(client)
  }
}

/** Gives a scope to each request, on any `node:http` server, for which there is a tracker. */
export function followServers(
  trackerOf: (request: IncomingMessage) => RequestTracker | undefined,
): void {
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse }
    const tracker = trackerOf(request)
    // Node calls the server's handler right after this, so there is no function to wrap.
    if (tracker) storage.enterWith(tracker.open(request, response))
  })
}

import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Client } from './client'
import { RequestTracker, type RequestTrackerOptions } from './request-tracker'
import { callIn } from './scope/bound-events'
import { onEachServer, wrapListeners } from './scope/connections/servers'
import { watchUpgrades } from './scope/connections/upgrades'
import { storage } from './scope/scope'
import { getClient } from './start'
import { subscribe } from './support/builtins'
import { descendsFrom } from './support/lineage'

type TrackerOf = (request: IncomingMessage) => RequestTracker | undefined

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

/** Gives a scope to each request, on any server, for which there is a tracker. */
export function followServers(trackerOf: TrackerOf): void {
  watchUpgrades()
  onEachServer((server) => isHttp2(server) && followHttp2(server, trackerOf))
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse }
    const tracker = trackerOf(request)
    // Node calls the server's handler right after this, so there is no function to wrap.
    if (tracker) storage.enterWith(tracker.open(request, response))
  })
}

function isHttp2(server: object): boolean {
  return descendsFrom(server, 'Http2Server') || descendsFrom(server, 'Http2SecureServer')
}

/** Node announces no request of HTTP/2. */
function followHttp2(server: EventEmitter, trackerOf: TrackerOf): void {
  wrapListeners(
    server,
    'request',
    (listener) =>
      function (...args) {
        const [request, response] = args as [IncomingMessage, ServerResponse]
        const scope = trackerOf(request)?.open(request, response)
        return scope ? callIn(scope, listener, this, args) : listener.apply(this, args)
      },
  )
}

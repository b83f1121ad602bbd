// The set-up with no code: `node --import @snagline/core/register app.js`.

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Client } from './client'
import { RequestTracker } from './request-tracker'
import { storage } from './scope/scope'
import { getClient, startProvisionally } from './start'
import { subscribe } from './support/builtins'
import { shared } from './support/shared'

function trackEveryServer(): true {
  const trackers = new WeakMap<Client, RequestTracker>()
  subscribe('http.server.request.start', (message) => {
    const client = getClient()
    if (!client?.internals.http.isOpen) return
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse }
    const tracker = trackers.get(client) ?? new RequestTracker(client, { framework: 'node:http' })
    trackers.set(client, tracker)
    // Node calls the server's handler right after this, so there is no function to wrap.
    storage.enterWith(tracker.open(request, response))
  })
  return true
}

startProvisionally()
shared('registered', trackEveryServer)

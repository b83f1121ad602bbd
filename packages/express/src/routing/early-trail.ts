import { subscribe } from 'node:diagnostics_channel'
import type { Request } from 'express'
import { followRouting } from './trail'

// Turning the `params` that Express has set into an accessor makes V8 keep the request as a slow
// dictionary. On Node 24 that adds a sixth to its cost, so there the accessor is put in place first.
// On Node 20 Express's requests are slow already, and the dictionary is the quicker of the two.
const IS_WORTH_IT = Number.parseInt(process.versions.node, 10) >= 24

/** It gives way to the request's own property at once, which `{ ...req }` has to find. */
const firstParams: PropertyDescriptor = {
  configurable: true,
  set(this: Request, params: Request['params']): void {
    followRouting(this)
    this.params = params
  },
}

let servers: WeakSet<object> | undefined

/** Given a request that was met too late, follows those that come after it from their start. */
export function followLaterRequests(req: Request): void {
  if (!IS_WORTH_IT) return
  const prototype = (req.app as { request?: object } | undefined)?.request
  if (prototype && !('params' in prototype))
    Reflect.defineProperty(prototype, 'params', firstParams)
  // That has not helped: Express 4 sets `params` before it gives a request its prototype.
  else followServerOf(req)
}

function followServerOf(req: Request): void {
  const server: unknown = Reflect.get(req.socket ?? {}, 'server')
  if (typeof server !== 'object' || !server) return
  if (!servers) subscribe('http.server.request.start', onRequestStart)
  servers ??= new WeakSet()
  servers.add(server)
}

function onRequestStart(message: unknown): void {
  const { request, server } = message as { request: Request; server: object }
  if (servers?.has(server)) followRouting(request)
}

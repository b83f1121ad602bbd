import { subscribe } from 'node:diagnostics_channel'
import type { Request } from 'express'
import { followRouting } from './trail'

// Turning the `params` that Express has set into an accessor makes V8 keep the request as a slow
// dictionary. On Node 24 that adds a sixth to its cost, so there the accessor is put in place first.
// On Node 20 Express's requests are slow already, and the dictionary is the quicker of the two.
const IS_WORTH_IT = Number.parseInt(process.versions.node, 10) >= 24

let servers: WeakSet<object> | undefined

/** Follows the later requests of this one's server from before Express is given them. */
export function followServerOf(req: Request): void {
  const server: unknown = IS_WORTH_IT && Reflect.get(req.socket ?? {}, 'server')
  if (typeof server !== 'object' || !server) return
  if (!servers) subscribe('http.server.request.start', onRequestStart)
  servers ??= new WeakSet()
  servers.add(server)
}

function onRequestStart(message: unknown): void {
  const { request, server } = message as { request: Request; server: object }
  if (servers?.has(server)) followRouting(request)
}

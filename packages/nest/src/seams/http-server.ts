import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AbstractHttpAdapter, HttpAdapterHost } from '@nestjs/core'
import type { RequestTracker } from '@snagline/core'
import { read, readBySymbol } from '@snagline/core/internal'
import { watchStreams } from '../request/streams'

// A module's middleware comes after the body parser and `app.use`, and on Fastify it is slow.
// So the scope is opened on the platform itself, ahead of everything.

interface Express {
  handle(request: IncomingMessage, response: ServerResponse, next?: unknown): unknown
}

type Hook = (
  request: { raw: IncomingMessage },
  reply: { raw: ServerResponse },
  done: () => void,
) => void

interface Fastify {
  addHook(name: 'onRequest', hook: Hook): unknown
}

export function watchServer(host: HttpAdapterHost, tracker: RequestTracker): void {
  whenAdapterIsSet(host, (adapter) => {
    watchStreams(adapter, tracker)
    const platform = adapter.getInstance()
    if (typeof platform?.addHook === 'function') openOnFastify(platform, tracker)
    else if (typeof platform?.handle === 'function') openOnExpress(platform, tracker)
    else
      adapter.use((request: IncomingMessage, response: ServerResponse, next: () => void) =>
        tracker.run(request, response, next),
      )
  })
}

/** A testing module gets its adapter after its providers are made, and Nest 10 does not say when. */
function whenAdapterIsSet(
  host: HttpAdapterHost,
  listener: (adapter: AbstractHttpAdapter) => void,
): void {
  if (host.httpAdapter) listener(host.httpAdapter)
  const inherited = Object.getPrototypeOf(host)
  Object.defineProperty(host, 'httpAdapter', {
    configurable: true,
    get: () => Reflect.get(inherited, 'httpAdapter', host),
    set(adapter?: AbstractHttpAdapter) {
      Reflect.set(inherited, 'httpAdapter', adapter, host)
      if (adapter) listener(adapter)
    },
  })
}

/** Not `use`, which would fix settings such as `query parser` before the application can set them. */
function openOnExpress(express: Express, tracker: RequestTracker): void {
  const { handle } = express
  express.handle = function (request, response, next) {
    return tracker.run(request, response, () => handle.call(this, request, response, next))
  }
}

/** Nest has already added the hook that runs middleware, and `addHook` can only add after it. */
function openOnFastify(fastify: Fastify, tracker: RequestTracker): void {
  const openScope: Hook = (request, reply, done) => {
    tracker.run(request.raw, reply.raw, done, request)
  }
  const hooks = read(readBySymbol(fastify, 'fastify.hooks'), 'onRequest')
  if (Array.isArray(hooks)) hooks.unshift(openScope)
  else fastify.addHook('onRequest', openScope)
}

import type { RequestTracker } from '@snagline/core'
import {
  bindEvents,
  currentScope,
  read,
  readBySymbol,
  withoutResponse,
} from '@snagline/core/internal'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { statusOf } from './status'

type SocketHandler = (this: unknown, socket: object, request: FastifyRequest) => unknown

/** A route's options, as @fastify/websocket reads them. */
interface SocketRoute {
  websocket?: boolean
  handler: unknown
  wsHandler?: unknown
}

/** @fastify/websocket gives its handlers' errors to a handler of its own, and to no hook. */
export function watchSocketHandlers(app: FastifyInstance, tracker: RequestTracker): void {
  const watchedRoutes = new WeakSet<SocketRoute>()
  const watchRoute = function snaglineOnSocketRoute(route: SocketRoute): void {
    const name = route.websocket ? 'handler' : 'wsHandler'
    const handler = route[name]
    if (typeof handler !== 'function' || watchedRoutes.has(route)) return
    watchedRoutes.add(route)
    route[name] = watched(handler as SocketHandler, tracker)
  }
  // For a route that an earlier hook makes into a socket's.
  app.addHook('onRoute', watchRoute)
  // If that plugin came first, its hook takes the handler out of the route before ours has run.
  const hooks = read(readBySymbol(app, 'fastify.hooks'), 'onRoute')
  if (Array.isArray(hooks)) hooks.unshift(watchRoute)
}

function watched(handler: SocketHandler, tracker: RequestTracker): SocketHandler {
  return function (socket, request) {
    // If that plugin's hook came first, this is its own handler for the upgrade, and is given no socket.
    if ('raw' in socket) return handler.call(this, socket, request)
    const fail = (error: unknown): void =>
      tracker.fail(request.raw, error, withoutResponse, statusOf(error))
    return tracker.run(request.raw, undefined, () => {
      // Compressed messages come from a queue that all sockets share.
      const scope = currentScope()
      if (scope) bindEvents(socket, scope)
      try {
        const result = handler.call(this, socket, request)
        if (result instanceof Promise) result.catch(fail)
        return result
      } catch (error) {
        fail(error)
        throw error
      }
    })
  }
}

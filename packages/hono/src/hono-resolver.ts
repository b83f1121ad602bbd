import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Resolver, User } from '@snagline/core'
import { attempt, detectUser, PlainRequest, read, readText } from '@snagline/core/internal'
import type { Context, HonoRequest } from 'hono'
import { bodyOf } from './body'
import type { HonoOptions } from './options'

type Routes = HonoRequest['matchedRoutes']

/** What `@hono/node-server` gives as `env`. Elsewhere there is only the Fetch request. */
export function nodeBindings(c: Context): {
  incoming?: IncomingMessage
  outgoing?: ServerResponse
} {
  return c.env?.incoming && c.env.outgoing ? c.env : {}
}

export function honoResolver({ user }: HonoOptions): Resolver {
  return {
    resolve(source) {
      const c = source as Context
      const { req } = c
      const { origin, pathname, search } = new URL(req.url)
      const index = endpointIn(req.matchedRoutes, req.routeIndex)
      return new PlainRequest({
        method: req.method,
        origin,
        url: pathname + search,
        headers: req.header(),
        httpVersion: nodeBindings(c).incoming?.httpVersion,
        ip: addressOf(c),
        route: req.matchedRoutes[index]?.path,
        params: paramsAt(req, index < 0 ? req.routeIndex : index),
        body: bodyOf(req),
        session: c.get('session'),
        findUser: () => (user ? user(c) : userIn(c)),
      })
    },

    summarize(source) {
      const c = source as Context
      return { context: routeOf(c), user: user ? undefined : userIn(c) }
    },

    routeOf,
  }
}

function routeOf(source: unknown): string | undefined {
  const { method, matchedRoutes, routeIndex } = (source as Context).req
  const route = matchedRoutes[endpointIn(matchedRoutes, routeIndex)]
  return route && `${method} ${route.path}`
}

/** The handler that ran or, where middleware failed before it, the one that would have. */
function endpointIn(routes: Routes, reached: number): number {
  const handler = routes.findIndex((route, at) => at >= reached && !takesNext(route.handler))
  if (handler >= 0) return handler
  return routes.findLastIndex(({ method }) => method !== 'ALL')
}

/** A sub-application that has its own `onError` wraps its handlers. */
function takesNext(handler: { length: number }): boolean {
  const inner = read(handler, '__COMPOSED_HANDLER') as typeof handler | undefined
  return inner ? takesNext(inner) : handler.length > 1
}

function paramsAt(req: HonoRequest, index: number): unknown {
  const { routeIndex } = req
  req.routeIndex = index
  const params = attempt(() => req.param())
  req.routeIndex = routeIndex
  return params
}

function userIn(c: Context): User | undefined {
  return detectUser({ user: c.get('user'), auth: c.get('jwtPayload'), session: c.get('session') })
}

/** The peer's, on Node, Deno or Bun. A forwarded header is never trusted. */
function addressOf(c: Context): string | undefined {
  const ofBun = attempt(() => (c.env.server ?? c.env).requestIP(c.req.raw).address)
  const ofDeno = readText(c.env, 'remoteAddr', 'hostname')
  return nodeBindings(c).incoming?.socket?.remoteAddress ?? ofDeno ?? ofBun
}

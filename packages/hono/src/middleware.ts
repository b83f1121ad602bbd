import { type Client, RequestTracker } from '@snagline/core'
import { expectClient, failOnce } from '@snagline/core/internal'
import type { Context, MiddlewareHandler, Next } from 'hono'
import { watchBody } from './body'
import { watchErrors } from './errors'
import { honoResolver, nodeBindings } from './hono-resolver'
import type { HonoOptions } from './options'

/** Gives each request a scope, a session and `c.var.snagline`, and reports its errors. */
export function snagline(client: Client, options: HonoOptions = {}): MiddlewareHandler {
  expectClient(client, 'snagline(client)')
  const tracker = new RequestTracker(client, {
    framework: 'Hono',
    resolver: honoResolver(options),
    shouldReport: options.shouldReport,
  })

  async function serve(c: Context, next: Next, request: object, hasReply: boolean): Promise<void> {
    const isOutermost = c.req.routeIndex === 0
    let statusCode = 500
    c.set('snagline', tracker.clientOf(request))
    if (c.req.method !== 'GET' && c.req.method !== 'HEAD') watchBody(c.req)
    watchErrors(c, (error) => failOnce(tracker, request, error))
    try {
      await next()
      if (!c.finalized && isOutermost) await answerNothing(c)
      if (c.finalized && !hasReply) statusCode = c.res.status
    } catch (error) {
      failOnce(tracker, request, error)
      throw error
    } finally {
      if (!hasReply) tracker.end(request, statusCode)
    }
  }

  return function snagline(c, next) {
    // A second registration, as in a sub-application, has nothing to add.
    if (c.get('snagline')?.client === client) return next()
    const { incoming: request = c.req.raw, outgoing } = nodeBindings(c)
    return tracker.run(request, outgoing, () => serve(c, next, request, Boolean(outgoing)), c)
  }
}

/**
 * With no middleware, Hono takes a handler that returns nothing for a 404, and so it must with this
 * one. Otherwise it is about to throw, outside of all middleware.
 */
async function answerNothing(c: Context): Promise<void> {
  if (c.req.matchedRoutes.length === 2) c.res = await c.notFound()
  else c.error = new Error('Context is not finalized: no handler returned a Response')
}

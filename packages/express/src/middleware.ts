import { type Client, RequestTracker } from '@snagline/core'
import type { ErrorRequestHandler, Request, RequestHandler } from 'express'
import { ExpressResolver } from './express-resolver'
import { type ExpressOptions, type HandlerArguments, type Setup, setupFrom } from './options'
import { followLaterRequests } from './routing/early-trail'
import { followRouting, isFollowed } from './routing/trail'
import { expressVersion } from './version'

const SETUP = Symbol.for('snagline.express.setup')
const NOTED = Symbol.for('snagline.express.noted')
type Opened = Request & { [SETUP]?: Setup; [NOTED]?: { client: Client; error: unknown } }

/** Gives each request a scope, a session and `req.snagline`. It goes before other middleware. */
export function requestHandler(...args: HandlerArguments): RequestHandler {
  const setup = setupFrom(args)
  let current: { client: Client; tracker: RequestTracker } | undefined
  return function snaglineRequestHandler(req: Opened, res, next) {
    const client = setup.client()
    if (current?.client !== client)
      current = { client, tracker: trackerFor(req, client, setup.options) }
    const { tracker } = current
    if (!isFollowed(req)) {
      followRouting(req)
      followLaterRequests(req)
    }
    req[SETUP] = setup
    tracker.run(req, res, () => {
      req.snagline = tracker.clientOf(req)
      next()
    })
  }
}

/**
 * Notes each error and passes it on. It goes after the routes and before the application's own
 * error handlers. What it is not given, it takes from `requestHandler`.
 */
export function errorHandler(...args: HandlerArguments): ErrorRequestHandler {
  const own = setupFrom(args)
  let current: { client: Client; opened: Setup; tracker: RequestTracker } | undefined
  return function snaglineErrorHandler(error, req: Opened, res, next) {
    const opened = req[SETUP] ?? own
    const client = (args[0] && 'notify' in args[0] ? own : opened).client()
    if (current?.client !== client || current.opened !== opened) {
      const tracker = trackerFor(req, client, {
        user: own.options.user ?? opened.options.user,
        shouldReport: own.options.shouldReport ?? opened.options.shouldReport,
      })
      current = { client, opened, tracker }
    }
    const { tracker } = current
    tracker.run(req, res, () => {
      req.snagline ??= tracker.clientOf(req)
      if (!isRepeat(req, client, error)) tracker.fail(req, error)
      req[NOTED] = { client, error }
      next(error)
    })
  }
}

/** Enters the request's scope again, after middleware that calls `next` from another context. */
export function restoreScope(): RequestHandler {
  return function snaglineRestoreScope(req, _res, next) {
    if (req.snagline) req.snagline.run(next)
    else next()
  }
}

function trackerFor(req: Request, client: Client, options: ExpressOptions): RequestTracker {
  return new RequestTracker(client, {
    framework: 'Express',
    runtimeVersions: { express: expressVersion(req.app) },
    resolver: new ExpressResolver(options),
    shouldReport: options.shouldReport,
  })
}

/** Thrown text has no identity by which the client could know it from an earlier handler. */
function isRepeat({ [NOTED]: noted }: Opened, client: Client, error: unknown): boolean {
  return typeof error !== 'object' && noted?.client === client && noted.error === error
}

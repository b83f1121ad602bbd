import { type Client, RequestTracker } from '@snagline/core'
import { expectClient, failOnce, loadedVersion, watchUpgrades } from '@snagline/core/internal'
import type { Context, Middleware } from 'koa'
import { type Fail, watchEmitted, watched, watchMiddleware } from './error-watch'
import { koaResolver } from './koa-resolver'
import type { KoaOptions } from './options'

type Application = Context['app']

const ENTRY_FILE = /[\\/]lib[\\/]application\.js$/

/** Gives each request a scope, a session and `ctx.snagline`, and reports its errors. */
export function snagline(client: Client, options: KoaOptions = {}): Middleware {
  expectClient(client, 'snagline(client)')
  const installed = new WeakMap<Application, Middleware>()

  // A server's first caller may want a WebSocket, and no tracker is made before the first request.
  watchUpgrades()

  const middleware: Middleware = function snagline(ctx, next) {
    if (!installed.has(ctx.app)) installed.set(ctx.app, install(ctx.app))
    return installed.get(ctx.app)?.(ctx, next)
  }

  /** Middleware first meets its application in a request. */
  function install(app: Application): Middleware {
    const tracker = new RequestTracker(client, {
      framework: 'Koa',
      runtimeVersions: versionsOf(app),
      resolver: koaResolver(options),
      shouldReport: options.shouldReport,
    })
    const fail: Fail = (ctx, error) =>
      tracker.run(ctx.req, ctx.res, () => failOnce(tracker, ctx.req, error), ctx)
    // In a router or a mounted application, only the requests that come through it are its own.
    const isGlobal = app.middleware.includes(middleware)
    if (isGlobal) watchMiddleware(app, fail)
    watchEmitted(app, (error, ctx) => {
      if (!ctx) client.notify(error)
      // Koa makes an error of its own from a thrown value that is not one.
      else if (ctx.snagline && !ctx.snagline.getLastError()?.escaped) fail(ctx, error)
    })
    const enter: Middleware = (ctx, next) => {
      const proceed = (): unknown => {
        ctx.snagline = tracker.clientOf(ctx.req)
        return next()
      }
      return tracker.run(ctx.req, ctx.res, proceed, ctx)
    }
    return isGlobal ? enter : watched(enter, fail)
  }

  return middleware
}

function versionsOf(app: Application): Record<string, string> {
  const koa = loadedVersion(ENTRY_FILE, (Koa) => typeof Koa === 'function' && app instanceof Koa)
  return koa ? { koa } : {}
}

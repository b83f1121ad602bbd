import { errorMonitor } from 'node:events'
import { isThenable } from '@snagline/core/internal'
import type { Context, Middleware } from 'koa'
import { layersOf } from './routing'

export type Fail = (ctx: Context, error: unknown) => void

/** The same middleware, whose errors are noted on their way out. */
export function watched(middleware: Middleware, fail: Fail): Middleware {
  const watcher: Middleware = (ctx, next) => {
    const onError = (error: unknown): never => {
      fail(ctx, error)
      throw error
    }
    try {
      const result = middleware(ctx, next)
      return isThenable(result) ? Promise.resolve(result).catch(onError) : result
    } catch (error) {
      return onError(error)
    }
  }
  Object.defineProperty(watcher, 'name', { value: middleware.name })
  return Object.assign(watcher, middleware)
}

const listeners = new WeakMap<Context['app'], Fail[]>()
const watchers = new WeakSet<Middleware>()

/**
 * Error middleware catches an error and answers it, and nothing further out is told. Koa and its
 * routers read their lists at each request, so each entry is watched in its place.
 */
export function watchMiddleware(app: Context['app'], fail: Fail): void {
  listeners.set(app, [...(listeners.get(app) ?? []), fail])
  watchEach(app.middleware)
}

function watchEach(list: Middleware[]): void {
  for (const [index, middleware] of list.entries()) {
    for (const layer of layersOf(middleware)) watchEach(layer.stack)
    if (watchers.has(middleware)) continue
    const watcher = watched(middleware, tellApplication)
    watchers.add(watcher)
    list[index] = watcher
  }
}

/** Applications may share a router. */
function tellApplication(ctx: Context, error: unknown): void {
  for (const fail of listeners.get(ctx.app) ?? []) fail(ctx, error)
}

/** Koa emits the failures of a body's stream or serialisation. A monitor leaves its logging on. */
export function watchEmitted(
  app: Context['app'],
  onError: (error: unknown, ctx?: Context) => void,
): void {
  app.on(errorMonitor, (error: unknown, ctx?: Context) => {
    // It also emits whatever ends a connection. The tracker itself sees a reply that was failed so.
    if (!ctx?.req?.socket?.destroyed) onError(error, ctx?.req && ctx)
  })
}

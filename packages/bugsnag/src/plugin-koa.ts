import type { Context, Middleware } from 'koa'
import type { Client } from './client'
import type { Plugin } from './plugin'
import { koa } from './plugins/koa'

declare global {
  namespace Snagline {
    interface BugsnagPlugins {
      koa: { requestHandler: Middleware; errorHandler: (error: Error, ctx: Context) => void }
    }
  }
}

declare module 'koa' {
  interface BaseContext {
    bugsnag?: Client
  }
}

const plugin: Plugin = koa

export default plugin

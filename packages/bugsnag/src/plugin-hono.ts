import type { MiddlewareHandler } from 'hono'
import type { Client } from './client'
import type { Plugin } from './plugin'
import { hono } from './plugins/hono'

declare global {
  namespace Snagline {
    interface BugsnagPlugins {
      hono: { requestHandler: MiddlewareHandler; errorHandler: MiddlewareHandler }
    }
  }
}

declare module 'hono' {
  interface Context {
    bugsnag?: Client
  }
}

const plugin: Plugin = hono

export default plugin

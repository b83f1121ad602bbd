import type { ErrorRequestHandler, RequestHandler } from 'express'
import type { Client } from './client'
import type { Plugin } from './plugin'
import { express } from './plugins/express'

declare global {
  namespace Snagline {
    interface BugsnagPlugins {
      express: {
        requestHandler: RequestHandler
        errorHandler: ErrorRequestHandler
        /** Enters the request's context again, after middleware that has lost it. */
        runInContext: RequestHandler
      }
    }
  }

  namespace Express {
    interface Request {
      bugsnag?: Client
    }
  }
}

/** For Express and Connect. */
const plugin: Plugin = express

export default plugin

import type { Request, RequestHandler, Response } from 'restify'
import type { Client } from './client'
import type { Plugin } from './plugin'
import { restify } from './plugins/restify'
import type { Unchecked } from './types'

type Done = (...values: Unchecked[]) => void

declare global {
  namespace Snagline {
    interface BugsnagPlugins {
      restify: {
        requestHandler: RequestHandler
        errorHandler: (req: Request, res: Response, error: Error, done: Done) => void
      }
    }
  }
}

declare module 'restify' {
  interface Request {
    bugsnag?: Client
  }
}

const plugin: Plugin = restify

export default plugin

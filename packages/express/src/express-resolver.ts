import type { RequestSummary, Resolver } from '@snagline/core'
import { detectUser } from '@snagline/core/internal'
import type { Request } from 'express'
import { ExpressRequest } from './express-request'
import type { ExpressOptions } from './options'
import { enteredPattern } from './routing/entered-pattern'
import { locate } from './routing/locate'
import { type Trail, trailOf } from './routing/trail'

export class ExpressResolver implements Resolver {
  readonly #options: Pick<ExpressOptions, 'user'>

  constructor(options: Pick<ExpressOptions, 'user'> = {}) {
    this.#options = options
  }

  resolve(source: unknown): ExpressRequest | undefined {
    const req = source as Request | undefined
    return typeof req?.app === 'function' ? new ExpressRequest(req, this.#options) : undefined
  }

  routeOf(source: unknown): string | undefined {
    const pattern = enteredPattern(trailOf(source as Request))
    return pattern && `${(source as Request).method} ${pattern}`
  }

  summarize(source: unknown): RequestSummary {
    const req = source as Request
    const trail = trailOf(req)
    const { baseUrl, url } = trail.entered ?? req
    const user = this.#options.user ? undefined : detectUser(req)
    return { context: contextOf(trail, { method: req.method, baseUrl, url }), user }
  }
}

/** Apart from `summarize`, so that the function that it returns cannot hold the request. */
function contextOf(trail: Trail, place: Parameters<typeof locate>[1]): () => string | undefined {
  return () => {
    const { pattern } = locate(trail, place)
    return pattern && `${place.method} ${pattern}`
  }
}

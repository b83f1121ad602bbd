import type { RequestSummary, Resolver } from '@snagline/core'
import { detectUser } from '@snagline/core/internal'
import type { FastifyRequest as Incoming } from 'fastify'
import { FastifyRequest } from './fastify-request'
import type { FastifyOptions } from './options'

export class FastifyResolver implements Resolver {
  readonly #options: Pick<FastifyOptions, 'user'>

  constructor(options: Pick<FastifyOptions, 'user'> = {}) {
    this.#options = options
  }

  resolve(source: unknown): FastifyRequest | undefined {
    const request = source as Incoming | undefined
    return request?.raw && request.server ? new FastifyRequest(request, this.#options) : undefined
  }

  routeOf(source: unknown): string | undefined {
    const { method, routeOptions } = source as Incoming
    return routeOptions.url && `${method} ${routeOptions.url}`
  }

  summarize(source: unknown): RequestSummary {
    const request = source as Incoming
    const user = this.#options.user ? undefined : (detectUser(request) ?? detectUser(request.raw))
    return { context: this.routeOf(source), user }
  }
}

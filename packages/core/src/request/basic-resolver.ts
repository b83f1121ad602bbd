import type { IncomingMessage } from 'node:http'
import { entryScript } from '../support/entry-script'
import { isObject, read } from '../support/values'
import { ConsoleRequest } from './console-request'
import { detectUser } from './detect-user'
import { type FetchLike, FetchRequest } from './fetch-request'
import { NodeRequest } from './node-request'
import type { Request, RequestSummary, Resolver } from './request'

/** Knows `node:http` requests, Fetch API requests and console programs. */
export class BasicResolver implements Resolver {
  #console: ConsoleRequest | undefined

  resolve(source: unknown): Request | undefined {
    if (source === undefined) {
      this.#console ??= new ConsoleRequest(entryScript(), process.argv.slice(2))
      return this.#console
    }
    const headers = read(source, 'headers')
    if (!isObject(headers)) return undefined
    return typeof headers.get === 'function'
      ? new FetchRequest(source as FetchLike)
      : new NodeRequest(source as IncomingMessage)
  }

  summarize(source: unknown): RequestSummary | undefined {
    const { method, url } = source as Partial<FetchLike>
    if (typeof url !== 'string') return undefined
    // A router's parameters are what shows a secret in the path, and they are not kept.
    const context = 'params' in (source as object) ? undefined : pathContext(method, url)
    return { context, user: detectUser(source as object) }
  }
}

export const basicResolver: BasicResolver = new BasicResolver()

function pathContext(method: string | undefined, url: string): () => string {
  return () => `${method} ${url.replace(/^\w+:\/\/[^/]*/, '').split('?', 1)[0]}`
}

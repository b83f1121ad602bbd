import { CUT } from '../privacy/cut'
import type { Metadata, User } from '../report/event-data'
import type { RequestDetails } from '../report/report'
import { isUtf8 } from '../support/builtins'
import { metHugeObjectLately } from '../support/list-keys'
import { type Fields, isObject, isRecord, ownKeys } from '../support/values'
import { fieldsOf } from './parse-body'
import type { Request } from './request'

const MAX_BODY_BYTES = 64 * 1024
const OVERSIZE_BODY_BYTES = 1_000_000

/** An HTTP request of any framework. A subclass says where each fact is found. */
export abstract class WebRequest implements Request {
  protected abstract method(): string | undefined
  /** Scheme and host, with no trailing slash. */
  protected abstract origin(): string
  /** Path and query, as the client sent them. */
  protected abstract target(): string
  protected abstract headers(): Record<string, unknown>

  /** The route's pattern, such as `/orders/:id`. */
  protected route(): string | undefined {
    return undefined
  }

  protected clientIp(): string | undefined {
    return undefined
  }

  protected httpVersion(): string | undefined {
    return undefined
  }

  protected params(): unknown {
    return undefined
  }

  protected body(): unknown {
    return undefined
  }

  protected query(): unknown {
    const target = this.target()
    if (!target.includes('?')) return undefined
    return fieldsOf(new URLSearchParams(target.slice(target.indexOf('?'))))
  }

  isRequest(): boolean {
    return true
  }

  getDetails(): RequestDetails {
    const headers = { ...this.headers() }
    const referer = headers.referer ?? headers.referrer
    const target = this.target()
    return {
      httpMethod: this.method(),
      url: target.startsWith('/') ? this.origin() + target : target,
      httpVersion: this.httpVersion(),
      headers,
      clientIp: this.clientIp(),
      referer: typeof referer === 'string' ? referer : undefined,
      params: unlessEmpty(this.params()),
      body: readable(this.body(), headers),
    }
  }

  getMetadata(): Metadata {
    const query = unlessEmpty(this.query())
    return { request: { path: this.#path(), query, params: unlessEmpty(this.params()) } }
  }

  getContext(): string | undefined {
    return `${this.method()} ${this.route() ?? this.#path()}`
  }

  getRoute(): string | undefined {
    const route = this.route()
    return route && `${this.method()} ${route}`
  }

  getUser(): User | undefined {
    return undefined
  }

  getSession(): object | undefined {
    return undefined
  }

  #path(): string {
    return this.target().split('?', 1)[0] as string
  }
}

function unlessEmpty(value: unknown): Fields | undefined {
  return isObject(value) && ownKeys(value).length > 0 ? { ...value } : undefined
}

/** A raw body is shown when it is text, which the redactor can read. */
function readable(body: unknown, headers: Fields): unknown {
  // Opening one object of a million keys blocks the loop, and that must not be had on demand.
  if (isRecord(body) && metHugeObjectLately() && mayBeOversize(headers)) return CUT
  if (!Buffer.isBuffer(body) || body.length > MAX_BODY_BYTES) return body
  return isUtf8(body) && !body.includes(0) ? body.toString() : body
}

function mayBeOversize(headers: Fields): boolean {
  const isSizeUnknown = headers['transfer-encoding'] ?? headers['content-encoding']
  return isSizeUnknown !== undefined || Number(headers['content-length']) > OVERSIZE_BODY_BYTES
}

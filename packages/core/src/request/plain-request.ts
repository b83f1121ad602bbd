import type { IncomingMessage } from 'node:http'
import type { User } from '../report/event-data'
import { NodeRequest } from './node-request'

/** What an adapter has found out about a request. */
export interface RequestFields {
  readonly method: string | undefined
  /** Scheme and host, with no trailing slash. */
  readonly origin: string
  /** Path and query, as the client sent them. */
  readonly url: string
  readonly headers: Record<string, unknown>
  readonly httpVersion?: string | undefined
  readonly ip?: string | undefined
  /** The route's pattern, such as `/orders/:id`. */
  readonly route?: string | undefined
  readonly params?: unknown
  readonly query?: unknown
  readonly body?: unknown
  readonly session?: unknown
  findUser(): User | undefined
}

/** The request of a framework that does not keep its fields on a `node:http` message. */
export class PlainRequest extends NodeRequest {
  constructor(private readonly fields: RequestFields) {
    super(fields as unknown as IncomingMessage)
  }

  protected override origin(): string {
    return this.fields.origin
  }

  protected override route(): string | undefined {
    return this.fields.route
  }

  override getUser(): User | undefined {
    return this.fields.findUser()
  }
}

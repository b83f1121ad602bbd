import type { IncomingMessage } from 'node:http'
import type { User } from '../report/event-data'
import { isObject, read, readText } from '../support/values'
import { detectUser } from './detect-user'
import { WebRequest } from './web-request'

/** A `node:http` request. Framework adapters extend it. */
export class NodeRequest extends WebRequest {
  protected readonly message: IncomingMessage
  readonly #decorated: object

  /**
   * @param decorated The object on which a framework puts `body`, `params`, `user` and `session`,
   * when that is not the message itself.
   */
  constructor(message: IncomingMessage, decorated: object = message) {
    super()
    this.message = message
    this.#decorated = decorated
  }

  protected method(): string | undefined {
    return this.message.method
  }

  protected origin(): string {
    const { headers, socket } = this.message
    const scheme = read(socket, 'encrypted') ? 'https' : 'http'
    return `${scheme}://${headers.host ?? headers[':authority'] ?? 'localhost'}`
  }

  protected target(): string {
    return readText(this.#decorated, 'originalUrl') ?? this.message.url ?? '/'
  }

  protected headers(): Record<string, unknown> {
    return this.message.headers
  }

  protected override clientIp(): string | undefined {
    // A framework's `ip` follows its proxy settings; a forwarded header is never trusted here.
    return readText(this.#decorated, 'ip') ?? readText(this.message.socket, 'remoteAddress')
  }

  protected override httpVersion(): string | undefined {
    return this.message.httpVersion
  }

  protected override params(): unknown {
    return read(this.#decorated, 'params')
  }

  protected override query(): unknown {
    return read(this.#decorated, 'query') ?? super.query()
  }

  protected override body(): unknown {
    return read(this.#decorated, 'body')
  }

  override getUser(): User | undefined {
    return detectUser(this.#decorated) ?? detectUser(this.message)
  }

  override getSession(): object | undefined {
    const session = read(this.#decorated, 'session')
    if (!isObject(session)) return undefined
    // A session's id is a credential, and its keys are not always recognisable as one.
    const { id: _id, ...data } = typeof session.toJSON === 'function' ? session.toJSON() : session
    return data
  }
}

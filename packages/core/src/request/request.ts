import type { Metadata, User } from '../report/event-data'
import type { RequestDetails } from '../report/report'

/** What was running when an error happened. It is asked only when there is an error to report. */
export interface Request {
  /** False for a console program. */
  isRequest(): boolean
  /** The event's `request`. */
  getDetails(): RequestDetails | undefined
  getMetadata(): Metadata | undefined
  getContext(): string | undefined
  getUser(): User | undefined
  getSession(): object | undefined
}

export interface Resolver {
  /**
   * @param source The framework's request object, or `undefined` outside a request.
   * @returns `undefined` to leave this source to the next resolver.
   */
  resolve(source: unknown): Request | undefined
}

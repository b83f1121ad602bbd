import type { User } from '../report/event-data'
import type { Request, RequestSummary } from './request'

/** A request that has ended and is no longer in memory. */
export class FinishedRequest implements Request {
  constructor(private readonly summary: RequestSummary | undefined) {}

  isRequest(): boolean {
    return true
  }

  getDetails(): undefined {}

  getMetadata(): undefined {}

  getContext(): string | undefined {
    const context = this.summary?.context
    return typeof context === 'function' ? context() : context
  }

  getUser(): User | undefined {
    return this.summary?.user
  }

  getSession(): undefined {}
}

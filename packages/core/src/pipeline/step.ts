import type { Report } from '../report/report'
import type { Request } from '../request/request'
import type { Scope } from '../scope/scope'
import type { DropReason } from '../support/tally'
import type { RateWindow } from './rate-window'

/**
 * Reads or changes a report, and drops it by returning `false`. It may be async, or take `done` as
 * its second parameter and call that.
 */
export type Callback = (
  report: Report,
  done: (error?: unknown, shouldSend?: boolean) => void,
) => unknown

/** Passes the report on by calling `next`, or drops it by not doing so. */
export type Middleware = (report: Report, next: (report?: Report) => void) => unknown

/** A step's name, and its place if that is not the end. */
export interface Placement {
  name?: string
  before?: string
  after?: string
}

/** Where a report came from, and what the built-in steps have found there. */
export interface ReportContext {
  /** The innermost scope that the error happened in, unless that is the root. */
  readonly scope: Scope | undefined
  request?: Request
  /** The scope whose session the event counts against. */
  sessionScope?: Scope
  /** The count that `rateLimit` keeps for this kind of error. */
  rateWindow?: RateWindow
}

/** A built-in step: synchronous, and it drops a report by giving the reason. */
export type Stage =
  | ((report: Report, context: ReportContext) => DropReason | undefined)
  | ((report: Report, context: ReportContext) => void)

export type Step =
  | { readonly name: string; readonly kind: 'stage'; readonly run: Stage }
  | { readonly name: string; readonly kind: 'callback'; readonly run: Callback }
  | { readonly name: string; readonly kind: 'middleware'; readonly run: Middleware }

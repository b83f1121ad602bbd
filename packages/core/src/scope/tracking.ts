import type { Exchange } from '../request/exchange'
import { PipedStreams } from '../request/piped-streams'
import { isOver, type Reply } from '../request/reply'
import { bindReply, type Served } from './request-events'
import { type Scope, storage } from './scope'

export interface Tracker {
  /** The last look at a request, before its scope lets go of it. */
  conclude(tracking: Tracking, statusCode: number | undefined): void
  /** The reply has failed on its way out, and maybe no one will say so. There may be no error. */
  breakOff(scope: Scope, error: unknown): void
}

export const TRACKING: unique symbol = Symbol.for('snagline.tracking')
export type Tracked = object & { [TRACKING]?: Tracking }

/** It is kept on the request, so that the exchange lives as long as the request and no longer. */
export class Tracking implements Served {
  #piped: PipedStreams | undefined

  constructor(
    readonly scope: Scope,
    readonly exchange: Exchange,
    /** The last to meet the request, which is the nearest to the application. */
    public tracker: Tracker,
  ) {}

  watch(reply: Reply): void {
    this.exchange.reply = reply
    if (isOver(reply)) this.#endWith(undefined)
    else bindReply(this, reply)
  }

  piped(source: unknown): void {
    const { reply } = this.exchange
    if (!reply || this.scope.hasEnded) return
    this.#piped ??= this.#watchPipes(reply)
    this.#piped.watch(source)
  }

  closed(): void {
    const error = !this.scope.hasEnded && this.exchange.replyError
    if (error) this.tracker.breakOff(this.scope, error)
    this.end()
  }

  end(): void {
    this.#endWith(this.exchange.reply?.statusCode)
  }

  #watchPipes(reply: Reply): PipedStreams {
    const piped = new PipedStreams(reply, (error) => this.tracker.breakOff(this.scope, error))
    this.scope.onEnd(() => piped.release())
    return piped
  }

  #endWith(statusCode: number | undefined): void {
    if (this.scope.hasEnded) return
    const isPlainSuccess = this.exchange.isBodiless && statusCode !== undefined && statusCode < 500
    if (!isPlainSuccess) this.tracker.conclude(this, statusCode)
    this.scope.end()
  }
}

/**
 * The exchange of a request whose scope is the current one, so that `tracker.run` would have nothing
 * to enter. Asking first spares a healthy request the closures and calls of a second `run`.
 */
export function enteredExchange(tracker: object, request: Tracked): Exchange | undefined {
  const tracking = request[TRACKING]
  if (tracking?.tracker !== tracker || tracking.scope.hasEnded) return undefined
  return storage.getStore() === tracking.scope ? tracking.exchange : undefined
}

export function hasEnded(request: Tracked): boolean {
  return request[TRACKING]?.scope.hasEnded ?? false
}

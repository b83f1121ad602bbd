import type { HttpClient } from '../delivery/http-client'
import { markAsCall, outermostUnit } from '../scope/call'
import type { CallState, Scope } from '../scope/scope'
import type { Pending, Wait } from '../support/pending'
import type { Lifecycle, WaitPolicy } from './exit/lifecycle'

/** Long enough for an error that is logged and thrown on, and well within any platform's timeout. */
const BLIND_HOLD_MS = 500

/** One run of a function, after which its platform may freeze the process. */
export interface Call {
  readonly isFirst: boolean
  /** The scope of the request that the call has passed to a framework, or else its own. */
  innermost(): Scope
  /**
   * Waits for the events that no earlier call has waited for.
   * @param sessionsMs How long a call that has none waits for its session count.
   */
  deliver(timeoutMs: number, sessionsMs?: number): Promise<void>
}

/** Delivery for a process that runs only while it has a call to answer. */
export class Serverless {
  /** The calls on a platform that ends them when the event loop is empty. */
  readonly #open = new Set<Scope>()
  #isHosted = false
  #hasBegun = false
  /** How many of the queued events a call has waited for, in vain or not. */
  #awaited = 0
  /** The last wait ran out, so healthy calls leave the backlog to the background. */
  #isBehind = false

  constructor(
    private readonly lifecycle: Lifecycle,
    private readonly pending: Pending,
    private readonly http: HttpClient,
  ) {}

  /** Makes a call of a job's or a request's scope. Without a deadline, it holds errors briefly. */
  begin(scope: Scope, hasDeadline = false): Call {
    const state: CallState = { holdTimeout: hasDeadline ? Number.POSITIVE_INFINITY : BLIND_HOLD_MS }
    markAsCall(scope, state)
    const awaited = this.#awaited
    const isFirst = !this.#hasBegun
    this.#hasBegun = true
    if (this.http.isIdle) this.#isBehind = false
    else this.http.hurry()
    if (this.#isHosted) {
      this.#open.add(scope)
      scope.onEnd(() => this.#open.delete(scope))
    }
    return {
      isFirst,
      innermost: () => scope.data?.call?.request ?? scope,
      deliver: (timeoutMs, sessionsMs = 0) => {
        state.holdTimeout = 0
        return this.#deliver(outermostUnit(scope), awaited, timeoutMs, sessionsMs)
      },
    }
  }

  /**
   * For a runtime that answers a call once the event loop is empty, which only new events may
   * then put off. Returns the function that undoes it, the first time.
   */
  host(): (() => void) | undefined {
    if (this.#isHosted) return undefined
    this.#isHosted = true
    this.http.keepAlive.isAllowed = () => this.#hasNewEvents
    process.prependListener('beforeExit', this.#onIdle)
    return () => process.off('beforeExit', this.#onIdle)
  }

  /** The runtime's own listener tells the platform of a crash, which may stop the process at once. */
  afterCrash(): void {
    if (this.#isHosted || process.env.AWS_LAMBDA_RUNTIME_API) this.#deliverNow(false)
  }

  readonly #onIdle = (): void => {
    for (const scope of this.#open) scope.end()
    this.#deliverNow(true)
  }

  get #hasNewEvents(): boolean {
    return this.http.queuedEvents > this.#awaited && !this.http.events?.isIdle
  }

  #deliverNow(ranOutOfWork: boolean): void {
    if (this.pending.size > 0 || this.#hasNewEvents) this.lifecycle.drain(0, ranOutOfWork)
    this.#awaited = this.http.queuedEvents
  }

  async #deliver(
    unit: Scope,
    awaited: number,
    eventsMs: number,
    sessionsMs: number,
  ): Promise<void> {
    const { http, pending } = this
    const policy: WaitPolicy = (wait) => {
      if (wait.reason === 'callback') return 'await'
      return belongsTo(unit, wait) ? 'giveUp' : 'ignore'
    }
    if (pending.size > 0) pending.giveUpWhere((wait) => policy(wait) === 'giveUp')
    const hasEvents =
      http.queuedEvents > awaited || pending.some((wait) => policy(wait) === 'await')
    if (!hasEvents && (sessionsMs <= 0 || this.#isBehind)) return
    this.#isBehind = !(await this.lifecycle.flush(hasEvents ? eventsMs : sessionsMs, policy))
    this.#awaited = http.queuedEvents
  }
}

function belongsTo(unit: Scope, { owner }: Wait): boolean {
  return owner !== undefined && outermostUnit(owner as Scope) === unit
}

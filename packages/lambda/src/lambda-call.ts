import { clearTimeout, setTimeout } from 'node:timers'
import { type Client, Report, type RequestTracker, type ShouldReport } from '@snagline/core'
import {
  ask,
  type Call,
  currentScope,
  failuresOf,
  read,
  runInScope,
  type Scope,
  serverlessOf,
  withoutResponse,
} from '@snagline/core/internal'
import { methodOf } from './http-event'
import { describeCall, type Invocation } from './lambda-resolver'

export interface Setup {
  readonly client: Client
  readonly tracker: RequestTracker
  readonly flushTimeout: number
  readonly timeoutMargin: number
  readonly shouldReport: ShouldReport | undefined
  /** Its stack is where the handler was wrapped: the only place in the project that a timeout has. */
  readonly site: { stack?: string }
}

/** With `mayRunOn`, the runtime may go on until the event loop is empty. */
export type Ending = ({ error: unknown } | { result: unknown }) & { mayRunOn?: boolean }

/** Set by the runtimes that can wait for an empty event loop: those before Node 24's. */
const IDLE_LISTENER = Symbol.for('aws.lambda.beforeExit')
/** Left for the runtime to send its answer in. */
const ANSWER_MS = 50
/** A function that is seldom called has only cold starts, and no later call to send its count. */
const COLD_SESSION_MS = 500
export const DEFAULT_MARGIN_MS = 500

/** One call of a handler, from its start to the delivery of its events. */
export class LambdaCall {
  readonly #scope: Scope
  readonly #call: Call

  constructor(
    private readonly setup: Setup,
    private readonly invocation: Invocation,
  ) {
    this.#scope = setup.tracker.run(invocation, undefined, currentScope) as Scope
    const remainingMs = this.#remainingMs
    this.#call = serverlessOf(setup.client).begin(this.#scope, Number.isFinite(remainingMs))
    this.#scope.write().addMetadata('lambda', describeCall(invocation, this.#call.isFirst))
    if (!Number.isFinite(remainingMs)) return
    const marginMs = Math.min(setup.timeoutMargin || DEFAULT_MARGIN_MS, remainingMs / 2)
    const timer = setTimeout(
      () => this.#onDeadline(),
      Math.min(remainingMs - marginMs, 2 ** 31 - 1),
    )
    timer.unref()
    this.#scope.onEnd(() => clearTimeout(timer))
  }

  run<Result>(fn: () => Result): Result {
    return runInScope(this.#scope, fn)
  }

  /** Resolves once the call's events have left. A call that runs on keeps its scope and deadline. */
  conclude(ending: Ending): Promise<void> {
    if ('error' in ending) {
      this.#fail(ending.error)
      this.#end()
    } else if (!ending.mayRunOn || !waitsForIdle(this.invocation.context)) this.#end(ending.result)
    return this.#deliver()
  }

  #fail(error: unknown): void {
    const { client, shouldReport } = this.setup
    const isHttp = methodOf(this.invocation.event) !== undefined
    const callback = isHttp ? undefined : withoutResponse
    const failures = failuresOf(client)
    failures.escaped(this.#call.innermost(), { error, shouldReport, callback, statusCode: 500 })
    failures.thrownOn(error)
  }

  /** A framework that was given the request has judged its status already. */
  #end(result?: unknown): void {
    const isOwn = this.#call.innermost() === this.#scope && methodOf(this.invocation.event)
    const status = isOwn ? Number(read(result, 'statusCode')) : undefined
    this.setup.tracker.end(this.invocation, status || undefined)
  }

  #deliver(): Promise<void> {
    const timeoutMs = Math.min(this.setup.flushTimeout, this.#remainingMs - ANSWER_MS)
    return this.#call.deliver(
      timeoutMs,
      this.#call.isFirst ? Math.min(timeoutMs, COLD_SESSION_MS) : 0,
    )
  }

  get #remainingMs(): number {
    const remaining = ask(this.invocation.context, 'getRemainingTimeInMillis')
    return typeof remaining === 'number' ? remaining : Number.POSITIVE_INFINITY
  }

  #onDeadline(): void {
    const { client, timeoutMargin, site } = this.setup
    if (timeoutMargin > 0) {
      const report = timeoutReport(site.stack)
      report.addMetadata('lambda', { remainingMs: this.#remainingMs })
      runInScope(this.#call.innermost(), () => client.notify(report))
    }
    void this.#deliver()
  }
}

function timeoutReport(stack: string | undefined): Report {
  const name = 'LambdaTimeoutApproaching'
  const error = Object.assign(new Error('The call is about to run out of time'), { stack })
  return Report.fromError(Object.defineProperty(error, 'name', { value: name }), {
    unhandled: true,
    severity: 'warning',
    severityReason: { type: 'log', attributes: { level: 'warning' } },
  })
}

function waitsForIdle(context: unknown): boolean {
  return IDLE_LISTENER in globalThis && read(context, 'callbackWaitsForEmptyEventLoop') === true
}

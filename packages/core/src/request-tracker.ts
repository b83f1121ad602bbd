import type { Client } from './client'
import { unhandledBy } from './failures/failures'
import type { Callback } from './pipeline/step'
import { basicResolver } from './request/basic-resolver'
import { Exchange } from './request/exchange'
import type { Reply, ShouldReport } from './request/reply'
import type { Resolver } from './request/request'
import { RequestClient } from './request-client'
import { scopeForRequest } from './scope/call'
import { watchUpgrades } from './scope/connections/upgrades'
import { runInScope } from './scope/current-scope'
import { watchPooledSockets } from './scope/pooled-sockets'
import { bindRequest } from './scope/request-events'
import type { Origin, Scope } from './scope/scope'
import { TRACKING, type Tracked, Tracking } from './scope/tracking'
import { attempt, read } from './support/values'

export interface RequestTrackerOptions {
  /** The name in an event's severity reason, such as `Express`. */
  framework: string
  /** Added to the device's, as in `{ express: '5.1.0' }`. */
  runtimeVersions?: Record<string, string>
  resolver?: Resolver
  /** Overrides the client's option of the same name. */
  shouldReport?: ShouldReport
}

/**
 * All that adapters share: a scope and a session for each request, and reports that follow the
 * status finally sent. A request is any object, and keeps its scope however many trackers meet it.
 */
export class RequestTracker {
  readonly #client: Client
  readonly #origin: Origin
  readonly #shouldReport: ShouldReport | undefined

  constructor(client: Client, options: RequestTrackerOptions) {
    const { framework, runtimeVersions = {}, resolver, shouldReport } = options
    this.#client = client
    this.#origin = { framework, runtimeVersions, resolver }
    this.#shouldReport = shouldReport
    watchPooledSockets()
    watchUpgrades()
  }

  /**
   * Runs `fn` in the request's scope, which is opened on the first call.
   * @param source What the resolver is given, when that is not the request itself.
   */
  run<Result>(
    request: object,
    reply: Reply | undefined,
    fn: () => Result,
    source?: unknown,
  ): Result {
    return runInScope(this.open(request, reply, source), fn)
  }

  /** Runs a Fetch-style handler, and judges its errors by the status of the response it returns. */
  async handle<Response extends { status: number }>(
    request: object,
    handler: () => Response | Promise<Response>,
  ): Promise<Response> {
    let statusCode = 500
    try {
      const response = await this.run(request, undefined, handler)
      statusCode = read(response, 'status') as number
      return response
    } catch (error) {
      this.fail(request, error)
      throw error
    } finally {
      this.end(request, statusCode)
    }
  }

  /**
   * An error escaped the handler. It is reported if the reply turns out to be a failure.
   * @param statusCode Stands in for the reply's, where that says nothing of the error, as in GraphQL.
   */
  fail(request: object, error: unknown, callback?: Callback, statusCode?: number): void {
    const { diagnostics, failures } = this.#client.internals
    diagnostics.guard('Reporting a request', () => {
      // A socket remembers its peer's address only if it was asked before it closed.
      read(read(request, 'socket'), 'remoteAddress')
      const shouldReport = this.#shouldReport
      failures.escaped(this.#scopeOf(request), { error, callback, shouldReport, statusCode })
    })
  }

  /** Reports an escaped error whatever the status, for protocols that answer errors with 200. */
  report(request: object, error: unknown, callback?: Callback): void {
    const { diagnostics, failures } = this.#client.internals
    diagnostics.guard('Reporting a request', () => {
      const scope = this.#scopeOf(request)
      const report = unhandledBy(this.#origin.framework, error)
      runInScope(scope, () => failures.notify(report, callback))
    })
  }

  /** Ends a request that was opened with no reply to watch. */
  end(request: object, statusCode?: number): void {
    const tracking = (request as Tracked)[TRACKING]
    if (!tracking) return
    this.conclude(tracking, statusCode)
    this.#client.internals.failures.end(tracking.scope, statusCode)
  }

  /** The value for `request.snagline`. */
  clientOf(request: object): RequestClient {
    return new RequestClient(this.#client, (request as Tracked)[TRACKING]?.scope)
  }

  /** @internal */
  open(request: Tracked, reply: Reply | undefined, source?: unknown): Scope {
    const tracking = request[TRACKING] ?? this.#track(request)
    const { scope, exchange } = tracking
    tracking.tracker = this
    scope.origin = this.#origin
    exchange.source = source ?? exchange.source
    if (reply && !exchange.reply) tracking.watch(reply)
    return scope
  }

  /** @internal */
  conclude({ scope, exchange }: Tracking, statusCode: number | undefined): void {
    if (scope.hasEnded) return
    const resolver = this.#origin.resolver ?? basicResolver
    if (!exchange.isBodiless) scope.summary = attempt(() => resolver.summarize?.(exchange.source))
    if (statusCode) this.#client.internals.failures.answered(scope, statusCode, this.#shouldReport)
  }

  /** @internal */
  breakOff(scope: Scope, error: unknown): void {
    const { diagnostics, failures } = this.#client.internals
    diagnostics.guard('Reporting a request', () =>
      failures.brokeOff(scope, { error, shouldReport: this.#shouldReport }),
    )
  }

  #track(request: Tracked): Tracking {
    const exchange = new Exchange(request)
    const scope = scopeForRequest(exchange)
    const tracking = new Tracking(scope, exchange, this)
    request[TRACKING] = tracking
    bindRequest(tracking)
    const { root, watchdog, sessions } = this.#client.internals
    root.hasServed = true
    watchdog.served()
    if (!scope.parent) sessions.startAutomatically(scope)
    return tracking
  }

  #scopeOf(request: Tracked): Scope {
    return request[TRACKING]?.scope ?? this.open(request, undefined)
  }
}

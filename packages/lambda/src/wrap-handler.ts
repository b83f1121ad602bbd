import { type Client, RequestTracker, type ShouldReport } from '@snagline/core'
import { expectClient, hostCalls } from '@snagline/core/internal'
import { type Handler, invoke } from './invoke'
import { DEFAULT_MARGIN_MS, type Setup } from './lambda-call'
import { lambdaResolver } from './lambda-resolver'

export interface LambdaOptions {
  /** The longest that a call waits for its events. The client's `exitTimeout` by default. */
  flushTimeout?: number
  /** How long before its deadline a call reports that it is running out of time. 0 turns that off. */
  timeoutMargin?: number
  /** Decides which of the handler's errors are reported. By default, all. */
  shouldReport?: ShouldReport
}

/** The same parameters, and always a promise. */
export type WrappedHandler<Args extends unknown[], Result> = (
  ...args: Args
) => Promise<Exclude<Awaited<Result>, void>>

/** Gives each call of a handler a scope and a session, and delivers its events before it ends. */
export function wrapHandler<Args extends unknown[], Result>(
  client: Client,
  handler: (...args: Args) => Result,
  options: LambdaOptions = {},
): WrappedHandler<Args, Result> {
  expectClient(client, 'wrapHandler(client, handler)')
  if (typeof handler !== 'function') {
    throw new TypeError(`wrapHandler(client, handler) needs a function, not ${typeof handler}.`)
  }
  const { shouldReport } = options
  const setup: Setup = {
    client,
    tracker: new RequestTracker(client, {
      framework: 'AWS Lambda',
      resolver: lambdaResolver,
      shouldReport,
    }),
    flushTimeout: milliseconds(options, 'flushTimeout') ?? client.configuration.options.exitTimeout,
    timeoutMargin: milliseconds(options, 'timeoutMargin') ?? DEFAULT_MARGIN_MS,
    shouldReport,
    site: {},
  }
  Error.captureStackTrace(setup.site, wrapHandler)
  hostCalls(client)

  // It declares no parameters, because Node 24's runtime refuses a handler that has three.
  function wrapped(this: unknown, ...args: unknown[]): Promise<unknown> {
    return invoke(setup, handler as Handler, this, args)
  }
  // The runtime knows a streaming handler by the symbols that `streamifyResponse` has put on it.
  return Object.assign(wrapped, handler) as WrappedHandler<Args, Result>
}

function milliseconds(
  options: LambdaOptions,
  name: 'flushTimeout' | 'timeoutMargin',
): number | undefined {
  const value = options[name]
  if (value === undefined || (typeof value === 'number' && value >= 0)) return value
  throw new TypeError(`wrapHandler's ${name} must be a number of milliseconds, 0 or more.`)
}

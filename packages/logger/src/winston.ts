import { Writable } from 'node:stream'
import type { Client, LogLevel } from '@snagline/core'
import { expectClient, type Fields, isObject, reaches, read } from '@snagline/core/internal'
import { thresholdOf, wantsBreadcrumbs } from './levels'
import { causeOf, WARNING_MARK, warn } from './warnings'
import { levelOf } from './winston/levels'
import { splitLine } from './winston/line'
import { leaveBreadcrumb, reportLine } from './winston/line-reporter'
import type { LogCall } from './winston/log-call'
import { type Listener, type Logger, listenersOf } from './winston/tap'

interface Format {
  transform(info: never, options?: never): unknown
  options?: unknown
}

/** Apart from the first two, these mean what they do for any winston transport. */
export interface SnaglineTransportOptions {
  client: Client
  /** The lowest level that becomes an event. The client's `loggerLevel` by default. */
  threshold?: LogLevel
  level?: string
  silent?: boolean
  format?: Format
  handleExceptions?: boolean
  handleRejections?: boolean
}

/** A winston transport that makes events of lines at or above a threshold, and breadcrumbs of the rest. */
export class SnaglineTransport extends Writable {
  level: string | undefined
  silent: boolean | undefined
  handleExceptions: boolean | undefined
  handleRejections: boolean | undefined
  readonly #client: Client
  readonly #threshold: LogLevel
  readonly #format: Format | undefined

  constructor(options: SnaglineTransportOptions) {
    // Each line has been read at its log call by the time that the stream brings it.
    super({ objectMode: true, write: (_line, _encoding, done) => done() })
    expectClient(options?.client, 'new SnaglineTransport({ client })')
    this.#client = options.client
    this.#threshold = thresholdOf(options.client, options.threshold, options)
    this.#format = options.format
    this.level = options.level
    this.silent = options.silent
    this.handleExceptions = options.handleExceptions
    this.handleRejections = options.handleRejections
    this.setMaxListeners(0)
    this.on('pipe', (logger) => listenersOf(logger as unknown as Logger).add(this.#listen))
    this.on('unpipe', (logger) => listenersOf(logger as unknown as Logger).delete(this.#listen))
  }

  /** winston requires it of a transport. */
  log(_line: unknown, done?: () => void): void {
    done?.()
  }

  readonly #listen: Listener = (line, call, logger) => {
    try {
      if (!this.#accepts(line, call, logger)) return
      // An error that is the line has no enumerable message.
      const copy = (): never => ({ ...line, message: line.message }) as never
      const own = this.#format
        ? this.#format.transform(copy(), this.#format.options as never)
        : line
      if (isObject(own)) this.#record(own, call, logger)
    } catch (error) {
      warn(this.#client, this, `A log line could not be read: ${causeOf(error)}`)
    }
  }

  #accepts(line: Fields, call: LogCall, { levels, level: ofLogger }: Logger): boolean {
    if (this.silent || (line.exception === true && !this.handleExceptions)) return false
    if (line.rejection === true && !this.handleRejections) return false
    const lowest = this.level ?? ofLogger
    return !lowest || (levels[lowest] as number) >= (levels[call.level] as number)
  }

  #record(formatted: Fields, call: LogCall, logger: Logger): void {
    const level = levelOf(call.level, logger.levels)
    const isEvent = reaches(level, this.#threshold)
    if (!isEvent && !wantsBreadcrumbs(this.#client)) return
    const line = splitLine(formatted, call)
    if (!call.error && line.message.startsWith(WARNING_MARK)) return
    const methods = [call.level, 'log', 'write'].map((name) => read(logger, name))
    if (isEvent) reportLine(this.#client, level, line, call.error, methods)
    else leaveBreadcrumb(this.#client, level, line, call.error)
  }
}

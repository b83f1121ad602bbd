import type { LastError } from '../scope/scope'
import { isError, readText } from '../support/values'
import { recentEscapes } from './recent-escapes'

/** What a logger knows of a line that is about to become an event. */
export interface LoggedFailure {
  /** The error that was logged or, with none, the stack or the message. */
  readonly subject: unknown
  /** The name of the logger, such as a Nest context. */
  readonly logger?: string | undefined
  /** The framework's handler of escaped errors wrote it, and gave no stack. */
  readonly isStacklessHandlerLog?: boolean
  /** The logger that wrote of a failure, and its parents. They mark a request that has no scope. */
  readonly writers?: readonly object[]
  /** For a line that only sums up a reply: its request's loggers. */
  readonly summarises?: readonly object[] | undefined
}

/** Knows the log lines that tell again of a failure, in a form that has lost the error's identity. */
export class LogEchoes {
  readonly #failedLoggers = new WeakSet<object>()

  isEcho(line: LoggedFailure, last: LastError | undefined): boolean {
    const { subject, logger, summarises, writers = [] } = line
    const isThrownText = typeof subject === 'string' && subject === last?.error
    if (last?.escaped && (isThrownText || line.isStacklessHandlerLog)) return true
    if (logger !== undefined && recentEscapes.isExpectedLog(logger, subject)) return true
    if (summarises && (last || summarises.some((each) => this.#failedLoggers.has(each))))
      return true
    for (const writer of writers) this.#failedLoggers.add(writer)
    return false
  }
}

/** The error that a logger made a copy of, from its stack, or else the logged value itself. */
export function originalOf(logged: object, last: LastError | undefined): unknown {
  const stack = readText(logged, 'stack')
  // Two real errors from one line of a loop have one stack, and are two failures unless one escaped.
  const mayBeCopy = stack && (last?.escaped || !isError(logged))
  return mayBeCopy && stack === readText(last?.error, 'stack') ? last?.error : logged
}

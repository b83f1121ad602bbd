import { attempt, type Fields, isObject, noop } from '@snagline/core/internal'
import { type LogCall, loggedError, readCall } from './log-call'

/** The parts of a winston logger that are used. */
export interface Logger {
  readonly levels: Readonly<Record<string, number>>
  readonly level: string | undefined
  readonly silent: boolean | undefined
  readonly _writableState: { sync: boolean }
  write(info: unknown, ...rest: unknown[]): boolean
  push(line: unknown): boolean
  _transform(info: Fields, encoding: string, done: () => void): void
  _addDefaultMeta?(info: unknown): void
}

/** Is given each line as the logger's format left it, before the log call returns. */
export type Listener = (line: Fields, call: LogCall, logger: Logger) => void

const taps = new WeakMap<Logger, Set<Listener>>()

/** The listeners of a logger and its children. */
export function listenersOf(logger: Logger): Set<Listener> {
  // A child is an object that inherits from its parent, and writes to it.
  if (!Object.hasOwn(logger, '_writableState')) return listenersOf(Object.getPrototypeOf(logger))
  if (!taps.has(logger)) taps.set(logger, tap(logger))
  return taps.get(logger) as Set<Listener>
}

/**
 * A logger is a stream, so behind a slow transport a line is formatted and handed on later, in
 * another request's async context. Such a line is formatted here at its call, and only that once.
 */
function tap(logger: Logger): Set<Listener> {
  const listeners = new Set<Listener>()
  const { write, push, _transform, _addDefaultMeta } = logger
  const formatted = new WeakMap<object, unknown[]>()
  let logged: ReturnType<typeof loggedError>
  let unformatted: LogCall | undefined

  const announce = (line: unknown): void => {
    const call = unformatted
    unformatted = undefined
    if (call && isObject(line)) for (const listener of listeners) listener(line, call, logger)
  }
  const formatEarly = (info: Fields): void => {
    const keep = (line: unknown): void => {
      formatted.set(info, [...(formatted.get(info) ?? []), line])
      announce(line)
    }
    const standIn = Object.create(logger, { push: { value: keep }, _writableState: { value: {} } })
    _transform.call(standIn, info, 'utf8', noop)
  }

  // A child writes a copy of an error. This is the last place that sees the error itself.
  logger._addDefaultMeta = function (info) {
    logged = loggedError(info)
    _addDefaultMeta?.call(this, info)
  }
  logger.write = function (info, ...rest) {
    const outer = unformatted
    const isHeard = listeners.size > 0 && !logger.silent && isObject(info)
    unformatted = isHeard ? attempt(() => readCall(info, logged)) : undefined
    logged = undefined
    try {
      const hasRoom = write.call(this, info, ...rest)
      if (unformatted) attempt(() => formatEarly(info as Fields))
      return hasRoom
    } finally {
      unformatted = outer
    }
  }
  logger.push = function (line) {
    announce(line)
    return push.call(this, line)
  }
  logger._transform = function (info, encoding, done) {
    const lines = formatted.get(info)
    if (!lines?.length) return _transform.call(this, info, encoding, done)
    // As winston's own does, less the format.
    try {
      this.push(lines.shift())
    } finally {
      this._writableState.sync = false
      done()
    }
  }
  return listeners
}

import type { Client, LogLevel, Report } from '@snagline/core'
import { failuresOf, read, readText, skipFramesIn, without } from '@snagline/core/internal'
import type { Caller } from '../call-site'
import { loggedFailure } from '../logged-failure'
import { reportOf } from '../report-of'
import { FIRST_FRAME, headingOf } from '../worker/rebuild-error'
import { type Line, textOf } from './line'
import type { LoggedError } from './log-call'

const { isDeepStrictEqual } = process.getBuiltinModule('node:util')

const skipWinston = skipFramesIn(
  /node_modules[\\/](?:(?:nest-|express-)?winston|@nestjs[\\/]common[\\/]services)[\\/]/,
)

/** @param methods The logger's methods that the application may have called, outermost first. */
export function reportLine(
  client: Client,
  level: LogLevel,
  line: Line,
  logged: LoggedError | undefined,
  methods: readonly unknown[],
): void {
  const failures = failuresOf(client)
  const copy = logged ? undefined : errorInText(line)
  const error = logged?.value ?? copy
  if (failures.isEcho(loggedFailure(error, line.message, line.fields.context))) return
  const report = reportOf(
    {
      level,
      error: error && failures.originalOf(error),
      message: copy ? (line.message.split(FIRST_FRAME, 1)[0] as string) : line.message,
      fields: copy ? without(line.fields, 'stack') : line.fields,
    },
    readText(error, 'stack') ? undefined : methods.find(isRunning),
  )
  if (logged) keepToWritten(report, logged, line)
  client.notify(report, error ? undefined : skipWinston)
}

export function leaveBreadcrumb(
  client: Client,
  level: LogLevel,
  line: Line,
  logged: LoggedError | undefined,
): void {
  const error = logged && { type: logged.value.constructor.name, message: messageOf(logged, line) }
  const metadata = { ...line.fields, level, ...(error && { error }) }
  client.leaveBreadcrumb(line.message || `Log ${level}`, metadata, 'log')
}

/** `logger.error(error.stack)` and Nest's loggers leave only an error's text. */
function errorInText({ message, fields }: Line): object | undefined {
  const texts = [[fields.stack].flat()[0], /^\w*(?:Error|Exception)\b/.test(message) && message]
  const stack = texts.find(
    (text): text is string => typeof text === 'string' && FIRST_FRAME.test(text),
  )
  return stack === undefined ? undefined : { ...headingOf(stack), stack }
}

/** The live error gives the classes and stacks. What a format has masked or removed is not sent. */
function keepToWritten(report: Report, logged: LoggedError, line: Line): void {
  const [first] = report.errors
  if (first) first.errorMessage = messageOf(logged, line)
  for (const [key, value] of Object.entries(logged.value)) {
    const isKept = logged.keys.includes(key) && isDeepStrictEqual(read(line.written, key), value)
    if (!isKept) report.clearMetadata('error', key)
  }
}

function messageOf({ message, path }: LoggedError, line: Line): string {
  const inField =
    typeof line.written === 'string' ? line.written : readText(line.written, 'message')
  const written = path?.length === 0 ? line.message : inField
  return written === undefined || textOf(written).includes(textOf(message)) ? message : written
}

/** A stack that is cut at a function which is not on it has no frames. */
function isRunning(method: unknown): method is Caller {
  const probe = { stack: '' }
  if (typeof method === 'function') Error.captureStackTrace(probe, method)
  return FIRST_FRAME.test(probe.stack)
}

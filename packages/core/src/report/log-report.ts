import type { Severity } from './event-data'
import { Report } from './report'
import type { Caller } from './thrown'

export const LOG_LEVELS = [
  'debug',
  'info',
  'notice',
  'warning',
  'error',
  'critical',
  'alert',
  'emergency',
] as const
export type LogLevel = (typeof LOG_LEVELS)[number]

/** One log call, whichever logger took it. */
export interface LogEntry {
  readonly level: LogLevel
  readonly message: string | undefined
  readonly error?: unknown
  /** The event's class, when there is no error. */
  readonly title?: string | undefined
}

export function reaches(level: LogLevel, threshold: LogLevel): boolean {
  return LOG_LEVELS.indexOf(level) >= LOG_LEVELS.indexOf(threshold)
}

function severityOf(level: LogLevel): Severity {
  if (reaches(level, 'error')) return 'error'
  return level === 'warning' ? 'warning' : 'info'
}

export function reportOfLog({ level, message, error, title }: LogEntry, caller?: Caller): Report {
  const severityReason = { type: 'log', attributes: { level } }
  const options = { severity: severityOf(level), severityReason, caller }
  return error
    ? Report.fromError(error, options)
    : Report.fromNamedError(title ?? `Log ${level}`, message, options)
}

/** A callback that makes an event point at the line that logged, past the logging library's files. */
export function skipFramesIn(files: RegExp): (report: Report) => void {
  return ({ errors: [error] }) => {
    const first = error?.stacktrace.findIndex(({ file }) => !files.test(file)) ?? 0
    if (error && first > 0) error.stacktrace = error.stacktrace.slice(first)
  }
}

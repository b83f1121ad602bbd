import type { BreadcrumbType } from '@snagline/core'

/** Where Bugsnag's types say `any`, programs use the value unchecked, and must still compile. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unchecked = any

export type { BreadcrumbType }

export interface Values {
  [key: string]: Unchecked
}

export type NotifiableError =
  Error | string | { name: string; message: string } | { errorClass: string; errorMessage: string }

export interface Logger {
  debug: (...values: Unchecked[]) => void
  info: (...values: Unchecked[]) => void
  warn: (...values: Unchecked[]) => void
  error: (...values: Unchecked[]) => void
}

export interface User {
  id?: string
  email?: string
  name?: string
}

export interface FeatureFlag {
  name: string
  variant?: string | null
}

export interface Stackframe {
  file: string
  lineNumber?: number
  columnNumber?: number
  method?: string
  inProject?: boolean
  code?: Record<string, string>
}

export interface EventError {
  errorClass: string
  errorMessage: string
  type: string
  stacktrace: Stackframe[]
}

export interface Thread {
  id: string
  name: string
  type: 'android' | 'browserJs' | 'cocoa'
  state?: string
  errorReportingThread: boolean
  stacktrace: Stackframe[]
}

export interface App extends Values {
  version?: string
  releaseStage?: string
  type?: string
  duration?: number
}

export interface Device extends Values {
  hostname?: string
  osName?: string
  osVersion?: string
  runtimeVersions?: Values
  time?: Date
}

export interface Request extends Values {
  httpMethod?: string
  url?: string
  headers?: Record<string, string>
  clientIp?: string
  referer?: string
}

export interface Response {
  statusCode: number
  headers: Record<string, unknown>
  body?: string
  bodyLength?: number
}

export interface HandledState {
  unhandled: boolean
  severity: string
  severityReason: Values & { type: string }
}

declare global {
  namespace Snagline {
    /** What `getPlugin` gives for each name. Importing a plugin adds its own. */
    interface BugsnagPlugins {}
  }
}

import { Bugsnag } from './bugsnag'

export { Breadcrumb } from './breadcrumb'
export type { BugsnagStatic } from './bugsnag'
export type { OnBreadcrumbCallback, OnErrorCallback, OnSessionCallback } from './callbacks'
export { Client } from './client'
export type { Config, NodeConfig } from './create-client'
export { Event } from './event'
export type { EventPayload, SessionDelegate, SessionPayload } from './payloads'
export type { Plugin } from './plugin'
export { Session } from './session'
export type {
  App,
  BreadcrumbType,
  Device,
  FeatureFlag,
  Logger,
  NotifiableError,
  Request,
  Response,
  Stackframe,
  Thread,
  User,
} from './types'

export default Bugsnag

export { Client } from './client'
export { Configuration } from './configuration/configuration'
export type {
  BreadcrumbCallback,
  Endpoints,
  LogLevel,
  Options,
  Plugin,
  RateLimit,
  SessionCallback,
  Settings,
} from './configuration/options'
export type { Setting } from './configuration/setting'
export type { DeployOptions, DeployResult } from './delivery/deploy'
export { repositoryUrl } from './delivery/repository-url'
export type { JobOptions } from './failures/job'
export { Handler } from './handler'
export { type ClientLease, leaseClient } from './lease'
export type { Callback, Middleware, Placement } from './pipeline/pipeline'
export type { Breadcrumb, BreadcrumbType } from './report/breadcrumb'
export type { FeatureFlag, Metadata, Severity, SeverityReason, User } from './report/event-data'
export { Report, type ReportOptions, type RequestDetails } from './report/report'
export type { ReportedError } from './report/reported-error'
export { BasicResolver } from './request/basic-resolver'
export { NodeRequest } from './request/node-request'
export type { Outcome, Reply, ShouldReport } from './request/reply'
export type { Request, Resolver } from './request/request'
export type { RequestClient } from './request-client'
export { RequestTracker, type RequestTrackerOptions } from './request-tracker'
export type { Query } from './scope/query-breadcrumb'
export type { LastError } from './scope/scope'
export type { Session } from './scope/session'
export type { Stackframe } from './stack/frames'
export { getClient, start } from './start'
export type { DeliveryFailure, DropReason, Stats } from './support/tally'
export type {
  Transport,
  TransportMiddleware,
  TransportRequest,
  TransportResponse,
} from './transport/transport'
export type { TransportStack } from './transport/transport-stack'

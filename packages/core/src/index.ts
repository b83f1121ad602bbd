export { Client, Configuration, type Options, type Plugin, type Settings } from './client'
export type { Setting } from './configuration/setting'
export type { DeployOptions, DeployResult } from './delivery/deploy'
export type { Endpoints } from './delivery/http-client'
export { repositoryUrl } from './delivery/repository-url'
export type { SessionCallback } from './delivery/session-tracker'
export type {
  SharedClaim,
  SharedCount,
  SharedEvents,
  SharedStore,
  SharedStoreContext,
} from './delivery/shared-store'
export type { JobOptions } from './failures/job'
export { Handler } from './handler'
export { type ClientLease, leaseClient } from './lease'
export type { RateLimit } from './pipeline/rate-window'
export type { Callback, Middleware, Placement } from './pipeline/step'
export type { Breadcrumb, BreadcrumbType } from './report/breadcrumb'
export type { FeatureFlag, Metadata, Severity, SeverityReason, User } from './report/event-data'
export type { LogLevel } from './report/log-report'
export { Report, type ReportOptions, type RequestDetails } from './report/report'
export type { ReportedError } from './report/reported-error'
export { BasicResolver } from './request/basic-resolver'
export { NodeRequest } from './request/node-request'
export type { Outcome, Reply, ShouldReport } from './request/reply'
export type { Request, RequestSummary, Resolver } from './request/request'
export type { RequestClient } from './request-client'
export { RequestTracker, type RequestTrackerOptions } from './request-tracker'
export type { BreadcrumbCallback } from './scope/breadcrumbs'
export type { Query } from './scope/query-breadcrumb'
export type { LastError, Session } from './scope/scope'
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

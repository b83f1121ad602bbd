import type { Redactor } from '../../privacy/redactor'
import type { Request, Resolver } from '../../request/request'
import { rootSeenFrom } from '../../scope/inheritance'
import { resolveRequest } from '../../scope/resolve-request'
import type { Scope } from '../../scope/scope'
import { type Fields, isObject, ownKeys } from '../../support/values'
import type { ReportContext, Stage } from '../step'
import { findSecretParams } from './raw-request'
import { correlate } from './trace-correlation'

/** The steps that fill a report from the root scope and from the request, by name and in order. */
export function defaultCallbacks(
  root: Scope,
  resolver: Resolver | undefined,
  redactor: Redactor,
  detectUser: boolean,
): Record<string, Stage> {
  const requestOf = (context: ReportContext): Request | undefined => {
    context.request ??= resolveRequest(context.scope, resolver)
    return context.request
  }

  return {
    GlobalMetadata(report, { scope }) {
      report.inheritMetadata(rootSeenFrom(scope, root))
    },

    RequestMetadata(report, context) {
      const request = requestOf(context)
      const details = request?.getDetails()
      if (details) report.request = { ...details, ...report.request }
      for (const [name, values] of Object.entries(request?.getMetadata() ?? {})) {
        if (isObject(values)) report.inheritSection(name, values)
      }
    },

    RequestSession(report, context) {
      const session = requestOf(context)?.getSession()
      if (session && ownKeys(session).length > 0)
        report.inheritSection('session', session as Fields)
    },

    RequestUser(report, context) {
      if (!detectUser || !isRootValue(report.knownUser, root.data?.knownUser)) return
      report.knownUser = requestOf(context)?.getUser() ?? report.knownUser
    },

    RequestContext(report, context) {
      // A request says more than the name of the job that passed it to a framework.
      const ofCall = context.scope?.unit?.parent?.unit?.data?.context
      if (!isRootValue(report.context, ofCall ?? root.data?.context)) return
      const request = requestOf(context)
      // A context that was set for the whole program says more than its command line does.
      if (request?.isRequest()) report.context = request.getContext() ?? report.context
      else report.context ??= request?.getContext()
    },

    SecretParams: (report) => findSecretParams(report, redactor),
    TraceCorrelation: correlate,
  }
}

/** What the request says wins over the root's value, but not over one set for this request. */
function isRootValue(value: unknown, ofRoot: unknown): boolean {
  return value === undefined || value === ofRoot
}

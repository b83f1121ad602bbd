import type { ClientInternals } from '../../client-internals'
import type { Report } from '../../report/report'
import { BasicResolver } from '../../request/basic-resolver'
import type { Request, Resolver } from '../../request/request'
import { type Fields, isObject, ownKeys } from '../../support/values'
import type { Stage } from '../pipeline'
import { findSecretParams } from './secret-params'
import { correlate } from './trace-correlation'

const basic = new BasicResolver()

/** The steps that fill a report from the root scope and from the request, by name and in order. */
export function defaultCallbacks(
  parts: ClientInternals,
  resolver: Resolver | undefined,
): Record<string, Stage> {
  const { root, options, dispatcher } = parts

  const requestOf = (report: Report): Request | undefined => {
    const { source, origin } = report.scope?.unit ?? {}
    report.resolvedRequest ??=
      resolver?.resolve(source) ?? origin?.resolver?.resolve(source) ?? basic.resolve(source)
    return report.resolvedRequest
  }

  return {
    GlobalMetadata(report) {
      report.inheritMetadata(root.write())
    },

    RequestMetadata(report) {
      const request = requestOf(report)
      const details = request?.getDetails()
      if (details) report.request = { ...details, ...report.request }
      for (const [name, values] of Object.entries(request?.getMetadata() ?? {})) {
        if (isObject(values)) report.inheritSection(name, values)
      }
    },

    RequestSession(report) {
      const session = requestOf(report)?.getSession()
      if (session && ownKeys(session).length > 0)
        report.inheritSection('session', session as Fields)
    },

    RequestUser(report) {
      if (!options.detectUser || !isRootValue(report.knownUser, root.data?.knownUser)) return
      report.knownUser = requestOf(report)?.getUser() ?? report.knownUser
    },

    RequestContext(report) {
      if (!isRootValue(report.context, root.data?.context)) return
      const request = requestOf(report)
      // A context that was set for the whole program says more than its command line does.
      if (request?.isRequest()) report.context = request.getContext() ?? report.context
      else report.context ??= request?.getContext()
    },

    SecretParams: (report) => findSecretParams(report, dispatcher.redactor),
    TraceCorrelation: correlate,
  }
}

/** What the request says wins over the root's value, but not over one set for this request. */
function isRootValue(value: unknown, ofRoot: unknown): boolean {
  return value === undefined || value === ofRoot
}

import type { Redactor } from '../../privacy/redactor'
import { addProjectFrames } from '../../report/grouping'
import type { Runtime } from '../../report/runtime'
import type { Breadcrumbs } from '../../scope/breadcrumbs'
import { layersOf, rootSeenFrom } from '../../scope/inheritance'
import type { Scope } from '../../scope/scope'
import { nearestSession } from '../../scope/session'
import { matches, type Pattern } from '../../support/pattern'
import type { Stage } from '../step'
import { group } from './group'
import { describeRawRequest } from './raw-request'

/** The steps that every client has, by name and in order. */
export function fixedSteps(
  isEnabled: () => boolean,
  discardClasses: readonly Pattern[],
  root: Scope,
  breadcrumbs: Breadcrumbs,
  runtime: Runtime,
): Record<string, Stage> {
  return {
    NotificationSkipper: () => (isEnabled() ? undefined : 'disabled'),

    DiscardClasses: ({ errors }) =>
      discardClasses.some((each) => errors.some((error) => matches(each, error.errorClass)))
        ? 'discarded'
        : undefined,

    ProjectFrames: addProjectFrames,

    BreadcrumbData(report, { scope }) {
      const recorded = breadcrumbs.of(scope)
      if (report.crumbs) report.crumbs = recorded
      else report.breadcrumbs.unshift(...recorded.map((crumb) => crumb.toBreadcrumb()))
    },

    // The session's counters rise later, and only if the event is sent.
    SessionData(_report, context) {
      const scope = nearestSession(context.scope, root)
      context.sessionScope = scope?.data?.sessionPaused ? undefined : scope
    },

    RuntimeData(report, { scope }) {
      report.runtime = runtime.sample(report.time, scope?.unit?.origin?.runtimeVersions)
    },

    // An inner scope wins over an outer one, and the report over both.
    ScopeData(report, { scope }) {
      for (const data of layersOf(scope)) report.inherit(data)
      // The root's metadata is left to the GlobalMetadata callback.
      report.inheritAllButMetadata(rootSeenFrom(scope, root))
      for (const [name, values] of Object.entries(report.replacedMetadata ?? {})) {
        report.inheritSection(name, values)
      }
    },
  }
}

/** The steps that come after the user's own. */
export function closingSteps(redactor: Redactor): Record<string, Stage> {
  return {
    RawRequest: (report) => describeRawRequest(report, redactor),
    Grouping: (report, context) => group(report, context, redactor),
  }
}

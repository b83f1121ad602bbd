import { groupingHashOf } from '../../report/grouping'
import type { Report } from '../../report/report'
import type { ReportContext } from '../step'

/** A number, a UUID or another long hexadecimal word. */
const ID = /\b(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=[a-f]*\d)[\da-f]{8,}|\d+)\b/gi
/** The first part of a path that tells what it is about, as in `/api/v2/orders`. */
const SECTION = /^(?:\/(?:api|v\d+)(?=\/))*\/[a-z_-]*(?=\/|$)/i

/** Sets the hash, unless the application has. It runs last, when the context is final. */
export function group(report: Report, context: ReportContext): void {
  report.groupingHash ??= groupingHashOf(report, () => activityOf(report, context))
}

function activityOf(report: Report, { scope, request }: ReportContext): string | undefined {
  if (!scope || typeof report.context !== 'string') return undefined
  const hasRouter = scope.unit?.origin?.resolver !== undefined
  const lacksRoute = request?.getRoute ? !request.getRoute() : request?.isRequest() && !hasRouter
  if (!lacksRoute || report.context !== request?.getContext())
    return report.context.replace(ID, '*')
  // A path holds names and ids, and would make a group for each.
  if (hasRouter) return 'no route'
  const [method, path = ''] = report.context.split(' ')
  return `${method} ${SECTION.exec(path)?.[0] ?? '/'}`
}

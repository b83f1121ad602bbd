import type { Breadcrumbs } from '../../scope/breadcrumbs'
import type { Stage } from '../step'

export function breadcrumbData(breadcrumbs: Breadcrumbs): Stage {
  return (report, { scope }) => {
    const recorded = breadcrumbs.of(scope)
    if (report.crumbs) report.crumbs = recorded
    else report.breadcrumbs.unshift(...recorded.map((crumb) => crumb.toBreadcrumb()))
  }
}

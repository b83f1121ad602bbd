import type { Runtime } from '../../report/runtime'
import type { Stage } from '../step'

export function runtimeData(runtime: Runtime): Stage {
  return (report, { scope }) => {
    report.runtime = runtime.sample(report.time, scope?.unit?.origin?.runtimeVersions)
  }
}

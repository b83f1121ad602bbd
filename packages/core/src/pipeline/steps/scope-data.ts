import { chainOf, type Scope } from '../../scope/scope'
import type { Stage } from '../step'

/** Adds what was written to the report's scopes. The inner one wins, and the report over both. */
export function scopeData(root: Scope): Stage {
  return (report, { scope }) => {
    for (const { data } of [...chainOf(scope), root]) {
      if (!data) continue
      report.knownUser ??= data.knownUser
      report.context ??= data.context
      report.groupingDiscriminator ??= data.groupingDiscriminator
      report.inheritFlags(data)
      // The root's metadata is left to the GlobalMetadata callback.
      if (data !== root.data) report.inheritMetadata(data)
    }
    for (const [name, values] of Object.entries(report.replacedMetadata ?? {})) {
      report.inheritSection(name, values)
    }
  }
}

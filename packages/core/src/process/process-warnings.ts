import type { Failures } from '../failures/failures'
import { Crumb } from '../report/breadcrumb'
import { Report } from '../report/report'
import type { Breadcrumbs } from '../scope/breadcrumbs'
import { currentScope } from '../scope/current-scope'
import { BoundedCache } from '../support/bounded-cache'
import { monotonicNow } from '../support/clock'
import type { Diagnostics } from '../support/diagnostics'
import { messageOf, readText } from '../support/values'

export interface WarningSettings {
  /** Makes process warnings events. Otherwise they are breadcrumbs. */
  reportWarnings: boolean
}

/** A callback that itself warns would otherwise make events for ever. */
const MAX_EVENTS_A_MINUTE = 10
const MAX_KINDS = 100

/** Records the process's warnings. Node prints them through a listener of its own, as before. */
export class ProcessWarnings {
  #recent: BoundedCache<number[]> | undefined

  constructor(
    private readonly settings: WarningSettings,
    private readonly breadcrumbs: Breadcrumbs,
    private readonly failures: Failures,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Calling it again changes nothing. */
  watch(): void {
    this.stop()
    if (this.settings.reportWarnings || this.breadcrumbs.allows('log')) {
      process.on('warning', this.#onWarning)
    }
  }

  stop(): void {
    process.off('warning', this.#onWarning)
  }

  readonly #onWarning = (warning: unknown): void => {
    this.diagnostics.guard('Recording a warning', () => this.#record(warning))
  }

  #record(warning: unknown): void {
    const name = readText(warning, 'name') ?? 'Warning'
    // The rejection has an event of its own.
    if (name === 'UnhandledPromiseRejectionWarning') return
    const code = readText(warning, 'code')
    if (this.settings.reportWarnings && this.#admit(`${name} ${code} ${placeOf(warning)}`)) {
      const severityReason = { type: 'unhandledError', attributes: { errorType: name } }
      this.failures.notify(Report.fromError(warning, { severity: 'warning', severityReason }))
    } else if (this.breadcrumbs.allows('log')) {
      const message = `${name}: ${messageOf(warning)}`
      const metadata = { level: 'warning', code, detail: readText(warning, 'detail') }
      this.breadcrumbs.leave(Crumb.of({ message, metadata, type: 'log' }), currentScope())
    }
  }

  #admit(kind: string): boolean {
    const now = monotonicNow()
    this.#recent ??= new BoundedCache(MAX_KINDS)
    const times = (this.#recent.get(kind) ?? []).filter((time) => now - time < 60_000)
    if (times.length >= MAX_EVENTS_A_MINUTE) return false
    this.#recent.set(kind, [...times, now])
    return true
  }
}

function placeOf(warning: unknown): string | undefined {
  return readText(warning, 'stack')?.match(/\n +at (?!.*\bnode:).*/)?.[0]
}

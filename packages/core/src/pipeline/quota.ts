import { SEVERITIES, type Severity } from '../report/event-data'
import { groupOf } from '../report/grouping'
import type { Report } from '../report/report'
import { BoundedCache } from '../support/bounded-cache'
import type { DropReason } from '../support/tally'
import { detach } from '../support/values'

export interface RateLimit {
  /** Events allowed for each distinct error in one window. */
  max: number
  windowMs: number
}

export interface QuotaSettings {
  minimumSeverity: Severity
  sampleRate: number
  rateLimit: RateLimit | undefined
}

interface Window {
  endsAt: number
  sent: number
  heldBack: number
}

const MAX_DISTINCT_ERRORS = 2000
const MAX_KEY_LENGTH = 500

/** The last word on a report, once callbacks have had theirs: severity, sampling and rate limit. */
export class Quota {
  readonly #windows = new BoundedCache<Window>(MAX_DISTINCT_ERRORS)
  #sampledOut = 0

  constructor(private readonly options: QuotaSettings) {}

  judge(report: Report): DropReason | undefined {
    const { minimumSeverity, sampleRate, rateLimit } = this.options
    const rank = SEVERITIES.indexOf(report.severity)
    if (rank >= 0 && rank < SEVERITIES.indexOf(minimumSeverity)) return 'discarded'
    if (report.replacedMetadata) return undefined
    if (sampleRate < 1 && Math.random() >= sampleRate) {
      this.#sampledOut++
      return 'sampled'
    }
    if (rateLimit && !this.#admit(report, rateLimit)) return 'rateLimited'
    if (sampleRate < 1) report.addMetadata('snagline', { sampleRate, sampledOut: this.#sampledOut })
    this.#sampledOut = 0
    return undefined
  }

  #admit(report: Report, { max, windowMs }: RateLimit): boolean {
    const key = groupOf(report).slice(0, MAX_KEY_LENGTH)
    const window =
      this.#windows.get(key) ?? this.#windows.set(detach(key), { endsAt: 0, sent: 0, heldBack: 0 })
    const now = Date.now()
    if (now >= window.endsAt) Object.assign(window, { endsAt: now + windowMs, sent: 0 })
    if (window.sent >= max) {
      window.heldBack++
      return false
    }
    if (window.heldBack > 0) report.addMetadata('snagline', { rateLimited: window.heldBack })
    window.sent++
    window.heldBack = 0
    return true
  }
}

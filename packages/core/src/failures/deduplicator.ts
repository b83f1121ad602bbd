import type { DraftEvent } from '../payload/event-encoder'
import type { Report } from '../report/report'
import { whenOver } from '../request/reply'
import type { Scope } from '../scope/scope'
import type { Pending } from '../support/pending'
import type { Tally } from '../support/tally'
import { type Fields, isObject } from '../support/values'
import { type Entry, type Held, SeenErrors } from './seen-errors'

/** Takes a report at the end of the pipeline, with its event unless it was dropped. */
export type Gate = (report: Report, draft: DraftEvent | undefined) => void

type Send = (report: Report, draft: DraftEvent) => void

const AFTERMATH_MS = 1000

/** Makes one error one event, with a ledger for each request or job. */
export class Deduplicator {
  readonly #pending: Pending
  readonly #tally: Tally
  readonly #holdTimeout: number
  readonly #send: Send
  /** When each error was last reported as unhandled. */
  readonly #escapedAt = new WeakMap<object, number>()

  constructor(pending: Pending, tally: Tally, holdTimeout: number, send: Send) {
    this.#pending = pending
    this.#tally = tally
    this.#holdTimeout = holdTimeout
    this.#send = send
  }

  /** `undefined` for a report that repeats an earlier one. */
  admit(report: Report): Gate | undefined {
    const { originalError: error, unhandled, time } = report
    const unit = report.scope?.unit
    if (!isObject(error)) return this.#openGate
    if (unhandled) this.#escapedAt.set(error, time)
    if (unit) return this.#admitTo(unit, report, error)
    // Outside requests and jobs, an `uncaughtException` listener often logs what has just escaped.
    const isAftermath = !unhandled && time - (this.#escapedAt.get(error) ?? 0) < AFTERMATH_MS
    return isAftermath ? undefined : this.#openGate
  }

  ledgerOf(unit: Scope): SeenErrors {
    const data = unit.write()
    data.ledgers ??= new Map()
    const existing = data.ledgers.get(this)
    if (existing) return existing
    const ledger = new SeenErrors(this.#pending, this.#holdTimeout, unit.endedAt)
    data.ledgers.set(this, ledger)
    if (unit.reply) whenOver(unit.reply, () => ledger.end())
    return ledger
  }

  readonly #openGate: Gate = (report, draft) => {
    if (draft) this.#send(report, draft)
  }

  #admitTo(unit: Scope, report: Report, error: object): Gate | undefined {
    const ledger = this.ledgerOf(unit)
    const escaped = report.unhandled
    const entry = ledger.enter(error, escaped)
    if (!entry) return undefined
    const data = unit.write()
    if (escaped || !data.lastError?.escaped) data.lastError = { error, escaped }
    if (!escaped) return (arrived, draft) => draft && this.#hold(ledger, entry, arrived, draft)

    if (entry.held) carryOver(entry.held, report)
    const release = ledger.keepOpen()
    return (arrived, draft) => {
      if (draft) this.#replace(entry, arrived, draft)
      release()
    }
  }

  #hold(ledger: SeenErrors, entry: Entry, report: Report, draft: DraftEvent): void {
    const giveUp = (): void => {
      ledger.forget(entry)
      if (entry.replaced) this.#tally.drop('duplicate')
      else this.#send(report, draft)
    }
    if (!ledger.isOpen || entry.replaced) giveUp()
    else {
      const [owner, bytes] = [report.scope?.unit, draft.payload.size]
      ledger.hold(entry, { reason: 'escape', owner, bytes, report, draft, giveUp })
    }
  }

  #replace(entry: Entry, report: Report, draft: DraftEvent): void {
    const { held } = entry
    entry.replaced = true
    if (held) this.#pending.finish(held, () => held.giveUp())
    this.#send(report, draft)
  }
}

/** What was said when the error was logged stays in the event that it becomes when it escapes. */
function carryOver({ report: earlier, draft }: Held, report: Report): void {
  report.groupingHash ??= earlier.groupingHash
  report.groupingDiscriminator ??= earlier.groupingDiscriminator
  report.replacedMetadata = draft.metaData as Record<string, Fields>
}

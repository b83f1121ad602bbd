import type { Envelope } from '../payload/envelope'
import type { Payload } from '../payload/payload'
import { clearTimeout, setImmediate, setTimeout } from '../support/builtins'
import type { Diagnostics } from '../support/diagnostics'
import { detached } from '../support/sandbox'
import type { Tally } from '../support/tally'
import { plural } from '../support/values'
import { MAX_SOCKETS } from '../transport/http-transport'
import type { Backlog, Batch } from './backlog'
import { Backoff, type Pause } from './backoff'
import type { Post } from './post'
import type { RequestSender } from './request-sender'
import { failureOf, type Result, verdictOn } from './verdict'

/** While delivery fails, new payloads gather this long before they move to the spool together. */
const SPILL_AFTER_MS = 250
const FAILURES_BEFORE_REORDERING = 3

/** Sends one endpoint's backlog: batched, a few requests at a time, and one at a time when failing. */
export class Channel {
  readonly backoff: Backoff = new Backoff()
  readonly #inFlight = new Set<Batch>()
  readonly #retry = detached(() => this.pump())
  #isScheduled = false
  #isClosed = false
  #retryTimer: NodeJS.Timeout | undefined
  #spillTimer: NodeJS.Timeout | undefined

  constructor(
    readonly url: string,
    private readonly envelope: Envelope,
    readonly backlog: Backlog,
    private readonly sender: RequestSender,
    private readonly pause: Pause,
    private readonly tally: Tally,
    private readonly diagnostics: Diagnostics,
    private readonly onChange: () => void,
  ) {
    const { journal } = backlog
    if (!journal) return
    journal.onChange = onChange
    journal.onTaken = () => {
      this.recall()
      backlog.queue.removeWhere((payload) => journal.wasTaken(payload))
      this.#pumpSoon()
    }
  }

  get noun(): string {
    return this.envelope.kind === 'events' ? 'event' : 'session report'
  }

  get isSending(): boolean {
    return this.#inFlight.size > 0
  }

  get isIdle(): boolean {
    return !this.isSending && this.backlog.isEmpty
  }

  /** Payloads that are not in the spool. */
  get inMemory(): number {
    let count = this.backlog.queue.length
    for (const batch of this.#inFlight) if (!batch.claim) count += batch.unsent.length
    return count
  }

  add(payload: Payload): void {
    this.backlog.add(payload)
    this.#pumpSoon()
  }

  /** Starts as many requests as may be under way now. */
  pump(): void {
    if (this.#isClosed) return
    this.diagnostics.guard('Delivery', () => this.#startRequests())
    this.onChange()
  }

  /** Takes back what is under way. A request whose reply had not come will be made again. */
  recall(): void {
    for (const batch of [...this.#inFlight].reverse()) this.backlog.giveBack(batch)
    this.#inFlight.clear()
    this.sender.abort(this.envelope.kind)
  }

  close(): void {
    this.#isClosed = true
    clearTimeout(this.#retryTimer)
    clearTimeout(this.#spillTimer)
    this.recall()
    this.backlog.spillOrDrop(this.noun)
    this.backlog.expectsFiles = false
  }

  /** A spool file may hold more payloads than one request of this channel takes. */
  portionsOf({ unsent }: Batch): Payload[][] {
    return this.envelope.maxPayloads === 1 ? unsent.map((payload) => [payload]) : [unsent]
  }

  prepare(payloads: readonly Payload[]): Post {
    return this.sender.prepare(this.url, this.envelope, payloads)
  }

  /** Counts a request's result. False if its payloads are still to be sent. */
  record(payloads: readonly Payload[], result: Result): boolean {
    const { tally, diagnostics } = this
    const verdict = verdictOn(result.status)
    tally.lastFailure = verdict === 'delivered' ? undefined : failureOf(result)
    if (verdict === 'retry' || (verdict === 'tooLarge' && payloads.length > 1)) return false
    this.backlog.journal?.remove(payloads)
    if (verdict === 'delivered') tally.delivered += payloads.length
    else {
      tally.drop('rejected', payloads.length)
      const what = plural(payloads.length, this.noun)
      const message = `Dropped ${what}, and will drop any more like it: ${tally.lastFailure?.message}.`
      diagnostics.once(`rejected ${this.noun} ${result.status}`, message)
    }
    return true
  }

  #pumpSoon(): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    setImmediate(() => {
      this.#isScheduled = false
      this.pump()
    })
  }

  #startRequests(): void {
    const { failures, remainingMs } = this.backoff
    const waitMs = Math.max(remainingMs, this.pause.remainingMs)
    const limit = waitMs > 0 ? 0 : failures > 0 ? 1 : MAX_SOCKETS
    while (this.#inFlight.size < limit) {
      const batch = this.backlog.take(failures >= FAILURES_BEFORE_REORDERING)
      if (!batch) break
      this.#inFlight.add(batch)
      this.diagnostics.guard('Delivery', () => this.#deliver(batch))
    }
    clearTimeout(this.#retryTimer)
    if (waitMs > 0 && !this.backlog.isEmpty) {
      this.#retryTimer = setTimeout(this.#retry, waitMs + 1).unref()
    }
    if (limit < MAX_SOCKETS && this.backlog.queue.length > 0) this.#spillSoon()
  }

  #spillSoon(): void {
    this.#spillTimer ??= setTimeout(() => {
      this.#spillTimer = undefined
      this.diagnostics.guard('Spooling', () => this.backlog.spill())
      this.onChange()
    }, SPILL_AFTER_MS).unref()
  }

  async #deliver(batch: Batch): Promise<void> {
    const { sender, envelope } = this
    let portion = envelope.maxPayloads
    let failed = false
    try {
      while (batch.unsent.length > 0 && !failed) {
        const payloads = batch.unsent.slice(0, portion)
        const result = await sender.send(this.prepare(payloads))
        if (!this.#inFlight.has(batch)) return
        if (this.record(payloads, result)) batch.unsent = batch.unsent.slice(payloads.length)
        else if (verdictOn(result.status) === 'tooLarge') portion = Math.ceil(payloads.length / 2)
        else failed = true
        if (failed) this.#failed(result)
        else this.backoff.succeeded()
        if (batch.claim && !failed && batch.unsent.length > 0)
          this.backlog.spool?.renew(batch.claim)
      }
    } catch (error) {
      failed = true
      this.#failed({ error })
    }
    this.#inFlight.delete(batch)
    this.backlog.giveBack(batch)
    if (failed) this.backlog.spill()
    this.pump()
  }

  #failed(result: Result): void {
    const { pause, diagnostics } = this
    this.backoff.failed()
    if (result.status !== undefined) pause.obey(result.headers?.['retry-after'])
    const message = `Could not deliver ${this.noun}s, and will retry: ${failureOf(result).message}.`
    diagnostics.warn(`retry ${this.noun}`, message)
  }
}

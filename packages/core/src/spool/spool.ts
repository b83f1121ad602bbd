import { MAX_BATCH_BYTES } from '../payload/envelope'
import { type Payload, totalSize } from '../payload/payload'
import type { Diagnostics } from '../support/diagnostics'
import type { Tally } from '../support/tally'
import { messageOf, plural } from '../support/values'
import { isAbandoned, type SpoolFile } from './spool-file'
import type { SpoolStore } from './spool-store'

export interface SpoolSettings {
  /** `false` turns the spool off. */
  spoolDir: string | false | undefined
  spoolMaxBytes: number
  spoolMaxAge: number
}

/** A file that this process is sending. */
export interface Claim {
  file: SpoolFile
  readonly payloads: readonly Payload[]
}

const MAX_FILES = 2000
/** A smaller file takes later events too, so that a long outage does not leave thousands. */
const TOP_UP_BELOW_BYTES = 128 * 1024
/** After a refusal, a storm does not ask the disk again for this long. */
const REFUSAL_MS = 1000

/** Payloads on disk, shared with other processes. It never throws: a fault costs one warning. */
export class Spool {
  readonly #writer = `${process.pid.toString(36)}${Math.random().toString(36).slice(2, 10)}`
  #written = 0
  readonly #refusedUntil = { handled: 0, unhandled: 0 }

  constructor(
    private readonly store: SpoolStore,
    private readonly limits: SpoolSettings,
    private readonly tally: Tally,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** It refused a write a moment ago. */
  get isRefusing(): boolean {
    return Date.now() < Math.max(this.#refusedUntil.handled, this.#refusedUntil.unhandled)
  }

  count(): number {
    return this.#files().reduce((sum, file) => sum + file.count, 0)
  }

  /** Whether a file waits for a sender, or one that this client wrote is still there. */
  hasBacklog(): boolean {
    return this.#files().some((file) => isFree(file) || this.#isOwn(file))
  }

  /** Takes up to one request's worth of payloads, and returns those that it could not store. */
  write(payloads: readonly Payload[]): Payload[] {
    return [true, false].flatMap((unhandled) => {
      const group = payloads.filter((payload) => payload.unhandled === unhandled)
      return group.length === 0 || this.#writeGroup(group, unhandled) ? [] : group
    })
  }

  /** Asks the disk again on the next write, however recently it refused. */
  forgetRefusals(): void {
    Object.assign(this.#refusedUntil, { handled: 0, unhandled: 0 })
  }

  /** @param anyOrder Keeps one file that the server always fails on from blocking the others. */
  claim(anyOrder = false): Claim | undefined {
    const free = this.#files().filter(isFree)
    const start = anyOrder ? Math.floor(Math.random() * free.length) : 0
    for (const candidate of [...free.slice(start), ...free.slice(0, start)]) {
      const claim = this.#attempt(() => this.#open(candidate))
      if (claim) return claim
    }
    return undefined
  }

  renew(claim: Claim): void {
    claim.file = this.#attempt(() => this.store.claim(claim.file)) ?? claim.file
  }

  /** Ends a claim, leaving on disk only the payloads that are still to be sent. */
  settle({ file, payloads }: Claim, unsent: readonly Payload[]): void {
    this.#attempt(() => {
      if (unsent.length === 0) this.store.remove(file)
      else if (unsent.length === payloads.length && payloads.length === file.count) {
        this.store.release(file)
      } else this.store.write(holding(file, unsent), unsent, file)
    })
    this.forgetRefusals()
  }

  #open(candidate: SpoolFile): Claim | undefined {
    const file = this.store.claim(candidate)
    if (!file) return undefined
    const isExpired = Date.now() - file.createdAt > this.limits.spoolMaxAge
    const payloads = isExpired ? [] : this.store.read(file)
    if (payloads.length < file.count) {
      this.#discard(file.count - payloads.length, isExpired ? 'expired' : 'corrupt')
    }
    if (payloads.length > 0) return { file, payloads }
    this.store.remove(file)
    return undefined
  }

  #discard(count: number, reason: 'expired' | 'corrupt' | 'overflow'): void {
    this.tally.drop(reason, count)
    const why = {
      expired: 'they were older than spoolMaxAge',
      corrupt: 'their file was corrupt',
      overflow: 'it was full, and unhandled errors come first',
    }[reason]
    this.diagnostics.warn(
      `spool ${reason}`,
      `Dropped ${plural(count, 'payload')} from the spool: ${why}.`,
    )
  }

  #writeGroup(payloads: readonly Payload[], unhandled: boolean): boolean {
    const state = unhandled ? 'unhandled' : 'handled'
    if (Date.now() < this.#refusedUntil[state]) return false
    const stored = this.#attempt(() => {
      const id = `${this.#writer}-${++this.#written}`
      const file = holding({ createdAt: Date.now(), id, unhandled }, payloads)
      const files = this.store.list()
      if (!this.#makeRoom(files, file)) return false
      if (!this.#topUp(files, file, payloads)) this.store.write(file, payloads)
      return true
    })
    if (!stored) this.#refusedUntil[state] = Date.now() + REFUSAL_MS
    return stored === true
  }

  #makeRoom(files: readonly SpoolFile[], incoming: SpoolFile): boolean {
    let excessBytes =
      files.reduce((sum, file) => sum + file.bytes, incoming.bytes) - this.limits.spoolMaxBytes
    let excessFiles = files.length + 1 - MAX_FILES
    if (incoming.bytes > this.limits.spoolMaxBytes) return false
    for (const file of files) {
      if (excessBytes <= 0 && excessFiles <= 0) break
      const isExpired = Date.now() - file.createdAt > this.limits.spoolMaxAge
      const mustYield = isExpired || (incoming.unhandled && !file.unhandled)
      const claimed = mustYield && isFree(file) && this.store.claim(file)
      if (!claimed) continue
      this.store.remove(claimed)
      this.#discard(file.count, isExpired ? 'expired' : 'overflow')
      excessBytes -= file.bytes
      excessFiles--
    }
    return excessBytes <= 0 && excessFiles <= 0
  }

  #topUp(files: readonly SpoolFile[], incoming: SpoolFile, payloads: readonly Payload[]): boolean {
    const last = files.findLast(
      (file) => this.#isOwn(file) && file.unhandled === incoming.unhandled,
    )
    if (!last || last.lock || last.bytes > TOP_UP_BELOW_BYTES) return false
    const claim = last.bytes + incoming.bytes <= MAX_BATCH_BYTES && this.#open(last)
    if (!claim) return false
    const joined = [...claim.payloads, ...payloads]
    try {
      this.store.write(holding(last, joined), joined, claim.file)
    } catch (error) {
      this.store.release(claim.file)
      throw error
    }
    return true
  }

  #files(): SpoolFile[] {
    const files = this.#attempt(() => this.store.list()) ?? []
    return files.filter((file) => {
      if (file.lock?.kind !== 'tmp') return true
      if (isAbandoned(file.lock)) this.#attempt(() => this.store.remove(file))
      return false
    })
  }

  #isOwn(file: SpoolFile): boolean {
    return file.id.startsWith(`${this.#writer}-`)
  }

  #attempt<Result>(operation: () => Result): Result | undefined {
    try {
      return operation()
    } catch (error) {
      const advice = 'Events wait in memory only. Set spoolDir to another folder, or to false.'
      this.diagnostics.once('spool', `The spool cannot be used: ${messageOf(error)}. ${advice}`)
      return undefined
    }
  }
}

function isFree({ lock }: SpoolFile): boolean {
  return !lock || (lock.kind === 'claim' && isAbandoned(lock))
}

function holding(
  { createdAt, id, unhandled }: Pick<SpoolFile, 'createdAt' | 'id' | 'unhandled'>,
  payloads: readonly Payload[],
): SpoolFile {
  return {
    createdAt,
    id,
    unhandled,
    count: payloads.length,
    bytes: totalSize(payloads) + payloads.length,
  }
}

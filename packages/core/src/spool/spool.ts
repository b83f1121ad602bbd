import { MAX_BATCH_BYTES } from '../payload/envelope'
import { groupsOf, type Payload } from '../payload/payload'
import { monotonicNow, wallNow } from '../support/clock'
import type { Diagnostics } from '../support/diagnostics'
import type { Tally } from '../support/tally'
import { messageOf, plural } from '../support/values'
import type { Folder } from './folder'
import { JournalRecovery } from './journal-recovery'
import { Locks } from './locks'
import { OwnFiles } from './own-files'
import { holding, parseNames, type SpoolFile } from './spool-file'
import { SpoolStore } from './spool-store'

export interface SpoolSettings {
  /** `false` turns the spool and the journal off. */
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
const LOSSES = {
  expired: ['expired', 'they were older than spoolMaxAge'],
  corrupt: ['corrupt', 'their file was corrupt'],
  missing: ['corrupt', 'something else deleted their file. Set spoolDir to a folder that lasts'],
  overflow: ['overflow', 'it was full, and unhandled errors come first'],
} as const

/** Payloads on disk, shared with other processes. It never throws: a fault costs one warning. */
export class Spool {
  /** The latest write failed for a fault of the system, and not because the spool is full. */
  isBroken = false
  readonly #locks: Locks
  readonly #store: SpoolStore
  readonly #own: OwnFiles
  readonly #journals: JournalRecovery
  readonly #refusedUntil = { handled: 0, unhandled: 0 }

  /** @param leaseMs How long a claim is respected. */
  constructor(
    readonly folder: Folder,
    leaseMs: number,
    private readonly limits: SpoolSettings,
    private readonly tally: Tally,
    private readonly diagnostics: Diagnostics,
  ) {
    this.#locks = new Locks(leaseMs)
    this.#store = new SpoolStore(folder, leaseMs)
    this.#own = new OwnFiles(folder)
    this.#journals = new JournalRecovery(folder, this.#store, (count) =>
      this.#discard(count, 'corrupt'),
    )
  }

  /** It refused a write a moment ago. */
  get isRefusing(): boolean {
    return monotonicNow() < Math.max(this.#refusedUntil.handled, this.#refusedUntil.unhandled)
  }

  count(): number {
    return countIn(this.#survey())
  }

  /** The payloads that wait for a sender, and those of this client's that another is sending. */
  countBacklog(): number {
    return countIn(this.#survey().filter((f) => this.#locks.isFree(f) || this.#own.includes(f)))
  }

  hasBacklog(): boolean {
    return this.countBacklog() > 0
  }

  /** Takes up to one request's worth of payloads, and returns those that it could not store. */
  write(payloads: readonly Payload[]): Payload[] {
    return [true, false].flatMap((unhandled) => {
      const group = payloads.filter((payload) => payload.unhandled === unhandled)
      return group.length === 0 ? [] : group.slice(this.#writeGroup(group, unhandled))
    })
  }

  /** Asks the disk again on the next write, however recently it refused. */
  forgetRefusals(): void {
    Object.assign(this.#refusedUntil, { handled: 0, unhandled: 0 })
  }

  /** @param anyOrder Keeps one file that the server always fails on from blocking the others. */
  claim(anyOrder = false): Claim | undefined {
    const free = this.#attempt(() => this.#list().filter((file) => this.#locks.isFree(file))) ?? []
    const start = anyOrder ? Math.floor(Math.random() * free.length) : 0
    for (const candidate of [...free.slice(start), ...free.slice(0, start)]) {
      const claim = this.#attempt(() => this.#open(candidate))
      if (claim) return claim
    }
    return undefined
  }

  renew(claim: Claim): void {
    claim.file = this.#attempt(() => this.#store.claim(claim.file)) ?? claim.file
  }

  /** Ends a claim, leaving on disk only the payloads that are still to be sent. */
  settle({ file, payloads }: Claim, unsent: readonly Payload[]): void {
    this.#attempt(() => {
      const isWhole = unsent.length === payloads.length && payloads.length === file.count
      if (unsent.length === 0) this.#store.remove(file)
      else if (isWhole && this.#store.release(file)) this.#own.noteWaiting(file)
      // A file that has gone is written again, unless another client has taken it over.
      else if (!isWhole || !this.#list().some(({ id }) => id === file.id)) {
        this.#put(holding(file, unsent), unsent, file)
      }
    })
    this.forgetRefusals()
  }

  #open(candidate: SpoolFile): Claim | undefined {
    const file = this.#take(candidate)
    if (!file) return undefined
    const isExpired = this.#isExpired(file)
    const payloads = isExpired ? [] : this.#store.read(file)
    if (payloads.length < file.count) {
      this.#discard(file.count - payloads.length, isExpired ? 'expired' : 'corrupt')
    }
    if (payloads.length > 0) return { file, payloads }
    this.#store.remove(file)
    return undefined
  }

  /** Returns how many of the payloads, from the first on, it has stored. */
  #writeGroup(payloads: readonly Payload[], unhandled: boolean): number {
    const state = unhandled ? 'unhandled' : 'handled'
    if (monotonicNow() < this.#refusedUntil[state]) return 0
    const stored = this.#attempt(() => {
      const files = this.#list()
      const whole = holding({ createdAt: wallNow(), id: this.#own.nextId(), unhandled }, payloads)
      const room = this.#makeRoom(files, whole)
      const [fitting = []] = groupsOf(payloads, room)
      const file = holding(whole, fitting)
      if (file.bytes > room) return 0
      if (!this.#topUp(files, file, fitting)) this.#put(file, fitting)
      return fitting.length
    })
    this.isBroken = stored === undefined
    if (stored !== payloads.length) this.#refusedUntil[state] = monotonicNow() + REFUSAL_MS
    return stored ?? 0
  }

  /** Removes files that must yield until the incoming one fits. Returns the bytes that are free. */
  #makeRoom(files: readonly SpoolFile[], incoming: SpoolFile): number {
    let freeBytes = files.reduce((room, file) => room - file.bytes, this.limits.spoolMaxBytes)
    let freeFiles = MAX_FILES - files.length
    if (incoming.bytes > this.limits.spoolMaxBytes) return 0
    for (const file of files) {
      if (freeBytes >= incoming.bytes && freeFiles > 0) break
      const isExpired = this.#isExpired(file)
      const mustYield = isExpired || (incoming.unhandled && !file.unhandled)
      const claimed = mustYield && this.#locks.isFree(file) && this.#take(file)
      if (!claimed) continue
      this.#store.remove(claimed)
      this.#discard(file.count, isExpired ? 'expired' : 'overflow')
      freeBytes += file.bytes
      freeFiles++
    }
    return freeFiles > 0 ? freeBytes : 0
  }

  #topUp(files: readonly SpoolFile[], incoming: SpoolFile, payloads: readonly Payload[]): boolean {
    const last = files.findLast(
      (file) => this.#own.includes(file) && file.unhandled === incoming.unhandled,
    )
    if (!last || last.lock || last.bytes > TOP_UP_BELOW_BYTES) return false
    const claim = last.bytes + incoming.bytes <= MAX_BATCH_BYTES && this.#open(last)
    if (!claim) return false
    const joined = [...claim.payloads, ...payloads]
    try {
      this.#put(holding(last, joined), joined, claim.file)
    } catch (error) {
      this.#store.release(claim.file)
      throw error
    }
    return true
  }

  #take(file: SpoolFile): SpoolFile | undefined {
    const claimed = this.#store.claim(file)
    if (claimed) this.#own.noteClaimed(file)
    return claimed
  }

  #put(file: SpoolFile, payloads: readonly Payload[], claimed?: SpoolFile): void {
    this.#store.write(file, payloads, claimed)
    this.#own.noteWaiting(file)
  }

  /** The files, once the journals of writers that are gone have joined them. */
  #survey(): SpoolFile[] {
    const files = this.#attempt(() => {
      const names = this.folder.names()
      const isSame = this.#attempt(() => this.#journals.recoverAmong(names)) === false
      return this.#list(isSame ? names : undefined)
    })
    return files ?? []
  }

  #list(names = this.folder.names()): SpoolFile[] {
    const files = parseNames(names).filter((file) => {
      if (file.lock?.kind !== 'tmp') return true
      if (this.#locks.isFree(file)) this.#attempt(() => this.#store.remove(file))
      return false
    })
    const missing = this.#own.countMissing(files)
    if (missing > 0) this.#discard(missing, 'missing')
    return files
  }

  #isExpired({ createdAt }: SpoolFile): boolean {
    return wallNow() - createdAt > this.limits.spoolMaxAge
  }

  #discard(count: number, loss: keyof typeof LOSSES): void {
    const [reason, why] = LOSSES[loss]
    this.tally.drop(reason, count)
    const message = `Dropped ${plural(count, 'payload')} from the spool: ${why}.`
    this.diagnostics.warn(`spool ${loss}`, message)
  }

  #attempt<Result>(operation: () => Result): Result | undefined {
    try {
      return operation()
    } catch (error) {
      warnOfFault(this.diagnostics, error)
      return undefined
    }
  }
}

export function warnOfFault(diagnostics: Diagnostics, error: unknown): void {
  const advice = 'Events wait in memory only. Set spoolDir to another folder, or to false.'
  diagnostics.once('spool', `The spool cannot be used: ${messageOf(error)}. ${advice}`)
}

function countIn(files: readonly SpoolFile[]): number {
  return files.reduce((sum, file) => sum + file.count, 0)
}

import { groupsOf, type Payload } from '../payload/payload'
import { clearInterval, setInterval } from '../support/builtins'
import { monotonicNow } from '../support/clock'
import { detached } from '../support/sandbox'
import { attempt, noop } from '../support/values'
import { Burst } from './burst'
import type { Folder } from './folder'
import { GROUP_BYTES } from './journal-file'
import { type Entry, JournalLog } from './journal-log'

export interface JournalOptions {
  /** Only the death of this thread lets others take the journal, even if it is a worker. */
  readonly isEvidence?: boolean
  readonly onFault: (error: unknown) => void
}

/** How often a journal that holds events shows that its writer runs, and retries a failed write. */
export const HEARTBEAT_MS = 1000
const CLOSE_AFTER_IDLE_MS = 10_000
/** A long turn writes on its way, before it has more than one group. */
const MAX_UNWRITTEN_BYTES = GROUP_BYTES / 2

/** A copy on disk of the events that are in memory, for when the thread dies. It never throws. */
export class Journal {
  /** Another client has taken over events, because this thread was silent for too long. */
  onTaken: () => void = noop
  /** `isOpen` or `isFailing` may have changed in the background. */
  onChange: () => void = noop
  readonly #entries = new Map<Payload, Entry>()
  readonly #unwritten = new Set<Entry>()
  readonly #taken = new WeakSet<Payload>()
  readonly #beat = detached(() => {
    this.#heartbeat()
    this.onChange()
  })
  readonly #burst = new Burst()
  readonly #writeLate = (): void => {
    this.#write()
    this.onChange()
  }
  #log: JournalLog | undefined
  #timer: NodeJS.Timeout | undefined
  #failedAt: number | undefined
  #touchedAt = 0
  #unwrittenBytes = 0

  constructor(
    private readonly folder: Folder,
    private readonly options: JournalOptions,
  ) {}

  get isOpen(): boolean {
    return this.#log !== undefined
  }

  get isFailing(): boolean {
    return this.#failedAt !== undefined
  }

  /**
   * The event is on disk on return, except in a burst. Adding it again changes nothing.
   * @param content What to write for an event that is not complete yet.
   */
  add(event: Payload, content: Payload = event): void {
    if (this.#entries.has(event) || this.#taken.has(event)) return
    const { chunks, size, unhandled } = content
    const entry = { chunks, size, unhandled, line: undefined }
    this.#entries.set(event, entry)
    this.#unwritten.add(entry)
    this.#unwrittenBytes += size
    if (this.#failedAt !== undefined && monotonicNow() - this.#failedAt < HEARTBEAT_MS) return
    // A crash may be the last code that runs.
    if (unhandled || this.#unwrittenBytes > MAX_UNWRITTEN_BYTES || !this.#burst.count())
      this.#write()
    else this.#burst.atEndOfTurn(this.#writeLate)
  }

  /** For work that leads to `add`: it runs now, or in a burst at the end of the turn. */
  soon(work: () => void): void {
    if (this.#burst.count()) this.#burst.atEndOfTurn(work)
    else work()
  }

  remove(events: readonly Payload[]): void {
    const written: Entry[] = []
    for (const event of events) {
      const entry = this.#entries.get(event)
      if (!entry) continue
      this.#entries.delete(event)
      if (!this.#unwritten.delete(entry)) written.push(entry)
    }
    if (written.length > 0) this.#attempt(() => this.#log?.settle(written))
  }

  isOnDisk(event: Payload): boolean {
    return this.#entries.get(event)?.line !== undefined
  }

  wasTaken(event: Payload): boolean {
    return this.#taken.has(event)
  }

  /** Call it before acting on events: they may have been taken while this thread was blocked. */
  catchUp(): void {
    if (this.#entries.size > 0 && monotonicNow() - this.#touchedAt > HEARTBEAT_MS) this.#heartbeat()
  }

  closeIfEmpty(): void {
    if (this.#log?.entries.size === 0) this.#closeLog()
  }

  /** Withdraws every event. */
  close(): void {
    this.remove([...this.#entries.keys()])
    this.#closeLog()
  }

  /** Leaves the events that are on disk for any client to send. */
  abandon(): void {
    this.#entries.clear()
    this.#unwritten.clear()
    this.#closeLog()
  }

  #write(): void {
    this.#unwrittenBytes = 0
    if (this.#unwritten.size === 0) return
    const isWritten = this.#attempt(() => this.#append())
    this.#failedAt = isWritten ? undefined : monotonicNow()
    if (!isWritten) this.closeIfEmpty()
  }

  #append(): void {
    if (this.#log) {
      const entries = this.#appendTo(this.#log)
      // Checked after the write, because the file could go between a check and the write.
      if (this.#log.file.isInPlace) return
      for (const entry of entries) this.#log.entries.delete(entry)
      this.#lose(this.#log)
    }
    this.#log = new JournalLog(this.folder, this.options.isEvidence)
    this.#timer ??= setInterval(this.#beat, HEARTBEAT_MS).unref()
    this.#appendTo(this.#log)
  }

  #appendTo(log: JournalLog): Entry[] {
    const entries = [...this.#unwritten]
    for (const group of groupsOf(entries, GROUP_BYTES)) {
      log.append(group)
      for (const entry of group) this.#unwritten.delete(entry)
    }
    this.#touchedAt = monotonicNow()
    return entries
  }

  /** The file is gone. What no other client took with it is to be written again. */
  #lose(log: JournalLog): void {
    const { wasTaken } = log.file
    log.file.close()
    this.#log = undefined
    for (const [event, entry] of this.#entries) {
      entry.line = undefined
      if (wasTaken && log.entries.has(entry)) {
        this.#entries.delete(event)
        this.#taken.add(event)
      } else this.#unwritten.add(entry)
    }
    if (wasTaken) this.onTaken()
  }

  #heartbeat(): void {
    const log = this.#log
    if (log && log.entries.size > 0) {
      this.#touchedAt = monotonicNow()
      this.#attempt(() => (log.file.isInPlace ? log.file.touch() : this.#lose(log)))
    }
    this.#write()
    const isIdle = !this.#log || monotonicNow() - this.#touchedAt > CLOSE_AFTER_IDLE_MS
    if (isIdle && this.#entries.size === 0) this.#closeLog()
  }

  #closeLog(): void {
    const log = this.#log
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#log = undefined
    attempt(() => log?.close())
  }

  #attempt(operation: () => void): boolean {
    try {
      operation()
      return true
    } catch (error) {
      this.options.onFault(error)
      return false
    }
  }
}

import type { HttpClient } from '../../delivery/http-client'
import type { SessionTracker } from '../../delivery/session-tracker'
import type { SharedBacklog } from '../../delivery/shared-backlog'
import { clearTimeout, setTimeout } from '../../support/builtins'
import { monotonicNow } from '../../support/clock'
import type { Diagnostics } from '../../support/diagnostics'
import type { Pending, Wait } from '../../support/pending'
import { type Drainable, exitGuard } from './exit-guard'
import { deliverNow } from './last-delivery'

/** What a flush does about an error that is waiting for something. */
export type WaitPolicy = (wait: Wait) => 'await' | 'giveUp' | 'ignore'

const AT_THE_END: WaitPolicy = ({ reason }) => (reason === 'callback' ? 'await' : 'giveUp')

/** How often a flush looks at what other processes and failed requests have left. */
const FLUSH_POLL_MS = 100

/** Knows whether a client has anything undelivered, and gets it out: on request, or at the end. */
export class Lifecycle implements Drainable {
  readonly #wakers = new Set<() => void>()

  constructor(
    private readonly pending: Pending,
    private readonly sessions: SessionTracker,
    private readonly http: HttpClient,
    private readonly shared: SharedBacklog | undefined,
    private readonly exitTimeout: number,
    private readonly diagnostics: Diagnostics,
  ) {}

  get canSendSync(): boolean {
    return !this.shared?.canSave && this.http.portableSettings() !== undefined
  }

  get #hasWork(): boolean {
    return !this.http.isIdle || this.pending.size > 0 || this.sessions.hasCounts
  }

  /** An error is in memory only, or on a disk that may not last, so a signal would be the end of it. */
  get #isAtRisk(): boolean {
    const { journal, events } = this.http
    if (this.shared?.canSave) return true
    if (journal && !journal.isFailing) return this.pending.hasSlowReply
    return events !== undefined && this.pending.size + events.inMemory > 0
  }

  changed(): void {
    const { http } = this
    this.shared?.changed()
    if (this.#hasWork || http.journal?.isOpen) exitGuard.watch(this, this.#isAtRisk)
    else exitGuard.unwatch(this)
    if (this.#wakers.size > 0 && http.isIdle) for (const wake of this.#wakers) wake()
  }

  async flush(timeoutMs: number, given: WaitPolicy): Promise<boolean> {
    const { pending, sessions, http, shared } = this
    const policy: WaitPolicy = (wait) => (wait.reason === 'store' ? 'await' : given(wait))
    const deadline = monotonicNow() + timeoutMs
    sessions.send()
    for (;;) {
      pending.giveUpWhere((wait) => policy(wait) === 'giveUp')
      http.hurry()
      shared?.hurry()
      const leftMs = deadline - monotonicNow()
      const isWaiting = shared?.isAwaited || pending.some((wait) => policy(wait) === 'await')
      // A file of ours that another process is sending is not delivered yet.
      if (http.isIdle && !isWaiting && !(http.isOpen && http.hasFiles())) break
      if (!(leftMs > 0)) return false
      await this.#idleOr(Math.min(leftMs, FLUSH_POLL_MS))
    }
    http.journal?.closeIfEmpty()
    this.changed()
    await exitGuard.release()
    return http.isOpen || !http.hasFiles()
  }

  async close(timeoutMs: number): Promise<boolean> {
    const { pending, sessions, http, shared } = this
    shared?.stopDraining()
    const flushed = await this.flush(timeoutMs, AT_THE_END)
    pending.giveUpAll()
    sessions.send()
    if (shared) await shared.close(this.exitTimeout)
    http.close()
    await exitGuard.release()
    return flushed && !shared?.size
  }

  finish(): Promise<unknown> {
    if (!this.shared?.canSave) return this.flush(this.exitTimeout, AT_THE_END)
    this.pending.giveUpAll()
    return this.shared.save(this.exitTimeout)
  }

  /** A user's transport cannot run at exit, so this is its last chance. */
  onIdle(): void {
    const { pending, sessions } = this
    if ((pending.size === 0 && !sessions.hasCounts) || this.canSendSync) return
    pending.giveUpAll()
    sessions.send()
  }

  drain(spentMs: number, ranOutOfWork: boolean): void {
    const { pending, sessions, http, exitTimeout, diagnostics } = this
    const keptAliveMs = ranOutOfWork ? http.keepAlive.justSpentMs : 0
    diagnostics.guard('Delivery at exit', () => {
      pending.giveUpAll()
      sessions.send()
      deliverNow(http, exitTimeout - spentMs - keptAliveMs, diagnostics)
    })
  }

  #idleOr(timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.#wakers.delete(wake)
        resolve()
      }
      const timer = setTimeout(wake, timeoutMs)
      this.#wakers.add(wake)
    })
  }
}

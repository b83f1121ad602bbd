import type { Runtime } from '../report/runtime'
import type { Scope, Session } from '../scope/scope'
import { createSession } from '../scope/session'
import { clearTimeout, setTimeout } from '../support/builtins'
import { wallNow } from '../support/clock'
import type { Diagnostics } from '../support/diagnostics'
import { NOTIFIER } from '../support/notifier'
import { detached } from '../support/sandbox'
import type { HttpClient } from './http-client'

export type SessionCallback = (session: Session) => unknown

export interface SessionSettings {
  autoTrackSessions: boolean
  sessionSummaryInterval: number
  onSession: readonly SessionCallback[]
}

interface Minute {
  start: number
  count: number
}

const NO_ENDPOINT =
  'Sessions are not sent: there is no endpoints.sessions. Set it, or set autoTrackSessions to false.'
const MINUTE_MS = 60_000
/** During an outage, counts gather this long before they become one more file in the spool. */
const MAX_GATHERED_MINUTES = 10

/** Counts sessions by the minute. A session object exists only once something needs it. */
export class SessionTracker {
  readonly callbacks: SessionCallback[]
  /** Set where the process may be frozen before a count is due: each session is then sent at once. */
  userOfEach: ((session: Session) => object | undefined) | undefined
  #minutes: Minute[] = []
  readonly #onInterval = detached(() => this.#sendUnlessBackedUp())
  #timer: NodeJS.Timeout | undefined

  constructor(
    private readonly options: SessionSettings,
    private readonly http: HttpClient,
    private readonly runtime: Runtime,
    private readonly diagnostics: Diagnostics,
  ) {
    this.callbacks = [...options.onSession]
  }

  get hasCounts(): boolean {
    return this.#minutes.length > 0
  }

  /** For a new request or job. */
  startAutomatically(scope: Scope): void {
    if (this.options.autoTrackSessions) this.start(scope)
  }

  start(scope: Scope): void {
    if (!this.hasCounts && !this.#canSend()) return
    const now = wallNow()
    const session = this.callbacks.length > 0 || this.userOfEach ? createSession(now) : undefined
    if (session && this.#isVetoed(session)) return
    scope.sessionStart = now
    if (session || scope.data) Object.assign(scope.write(), { session, sessionPaused: false })
    if (session && this.userOfEach) this.#sendOne(session)
    else this.#count(now)
  }

  send(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (!this.hasCounts) return
    const sessionCounts = this.#minutes.map(({ start, count }) => ({
      startedAt: new Date(start).toISOString(),
      sessionsStarted: count,
    }))
    this.#minutes = []
    this.http.queueSessions({ notifier: NOTIFIER, ...this.runtime.fixed(), sessionCounts })
  }

  #isVetoed(session: Session): boolean {
    return this.callbacks.some(
      (callback) =>
        this.diagnostics.guard('An onSession callback', () => callback(session)) === false,
    )
  }

  #sendOne(session: Session): void {
    const { id, startedAt } = session
    const sessions = [{ id, startedAt, user: this.userOfEach?.(session) }]
    this.http.queueSessions({ notifier: NOTIFIER, ...this.runtime.fixed(), sessions })
  }

  #canSend(): boolean {
    const { isOpen, sessions } = this.http
    if (isOpen && !sessions) this.diagnostics.once('sessions', NO_ENDPOINT)
    return isOpen && sessions !== undefined
  }

  #count(now: number): void {
    const latest = this.#minutes.at(-1)
    if (latest && now >= latest.start && now < latest.start + MINUTE_MS) latest.count++
    else this.#beginMinute(now)
  }

  #beginMinute(now: number): void {
    this.#minutes.push({ start: now - (now % MINUTE_MS), count: 1 })
    this.#timer ??= setTimeout(this.#onInterval, this.options.sessionSummaryInterval).unref()
    this.http.changed()
  }

  #sendUnlessBackedUp(): void {
    if (this.http.sessions?.backoff.failures && this.#minutes.length < MAX_GATHERED_MINUTES) {
      this.#timer?.refresh()
    } else this.diagnostics.guard('Sending sessions', () => this.send())
  }
}

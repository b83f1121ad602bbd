import { clearTimeout, setTimeout } from '../support/builtins'
import type { Diagnostics } from '../support/diagnostics'
import type { Scope } from './scope'
import { createSession, type Session } from './session'

export type SessionCallback = (session: Session) => unknown

export interface SessionSettings {
  autoTrackSessions: boolean
  sessionSummaryInterval: number
  onSession: readonly SessionCallback[]
}

export interface SessionCount {
  startedAt: string
  sessionsStarted: number
}

/** Where the counts go. */
export interface SessionSink {
  /** False when sessions are not sent at all. */
  accepts(): boolean
  /** True while an earlier summary waits for a retry. */
  isBackedUp(): boolean
  send(counts: SessionCount[]): void
  changed(): void
}

const MINUTE_MS = 60_000
/** During an outage, counts gather this long before they become one more file in the spool. */
const MAX_GATHERED_MINUTES = 10

/** Counts sessions by the minute. A session object exists only once something needs it. */
export class SessionTracker {
  readonly callbacks: SessionCallback[]
  readonly #options: SessionSettings
  readonly #sink: SessionSink
  readonly #diagnostics: Diagnostics
  #minutes: { start: number; count: number }[] = []
  #timer: NodeJS.Timeout | undefined

  constructor(options: SessionSettings, sink: SessionSink, diagnostics: Diagnostics) {
    this.callbacks = [...options.onSession]
    this.#options = options
    this.#sink = sink
    this.#diagnostics = diagnostics
  }

  get hasCounts(): boolean {
    return this.#minutes.length > 0
  }

  /** For a new request or job. */
  startAutomatically(scope: Scope): void {
    if (this.#options.autoTrackSessions) this.start(scope)
  }

  start(scope: Scope): void {
    if (!this.hasCounts && !this.#sink.accepts()) return
    const now = Date.now()
    const session = this.callbacks.length > 0 ? createSession(now) : undefined
    const isVetoed = (callback: SessionCallback): boolean =>
      this.#diagnostics.guard('An onSession callback', () => session && callback(session)) === false
    if (session && this.callbacks.some(isVetoed)) return
    scope.sessionStart = now
    if (session || scope.data) Object.assign(scope.write(), { session, sessionPaused: false })
    this.#count(now)
  }

  send(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (!this.hasCounts) return
    const counts = this.#minutes.map(({ start, count }) => ({
      startedAt: new Date(start).toISOString(),
      sessionsStarted: count,
    }))
    this.#minutes = []
    this.#sink.send(counts)
  }

  #count(now: number): void {
    const latest = this.#minutes[this.#minutes.length - 1]
    if (latest && now >= latest.start && now < latest.start + MINUTE_MS) {
      latest.count++
      return
    }
    this.#minutes.push({ start: now - (now % MINUTE_MS), count: 1 })
    this.#timer ??= setTimeout(
      () => this.#sendUnlessBackedUp(),
      this.#options.sessionSummaryInterval,
    ).unref()
    this.#sink.changed()
  }

  #sendUnlessBackedUp(): void {
    if (this.#sink.isBackedUp() && this.#minutes.length < MAX_GATHERED_MINUTES) {
      this.#timer?.refresh()
    } else this.#diagnostics.guard('Sending sessions', () => this.send())
  }
}

/** Counts an event that is being sent against its scope's session. */
export function countEvent(scope: Scope, unhandled: boolean): object {
  const data = scope.write()
  data.session ??= createSession(scope.sessionStart)
  data.session.events[unhandled ? 'unhandled' : 'handled']++
  return data.session
}

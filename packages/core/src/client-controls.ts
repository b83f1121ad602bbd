import type { Client } from './client'
import type { ClientInternals } from './client-internals'
import type { Channel } from './delivery/channel'
import { type AfterAttempt, FirstAttempts } from './delivery/first-attempts'
import { recentEscapes } from './failures/recent-escapes'
import type { Callback, Placement, Stage } from './pipeline/step'
import { Sanitizer } from './privacy/sanitizer'
import { type BreadcrumbType, CRUMB_LIMITS } from './report/breadcrumb'
import type { User } from './report/event-data'
import type { Report } from './report/report'
import type { Scope, Session } from './scope/scope'
import { setTimeout } from './support/builtins'
import { monotonicNow } from './support/clock'
import type { Fields } from './support/values'

const POLL_MS = 5

/** What `@snagline/bugsnag` needs of a client to make it behave as another SDK does. */
export class ClientControls {
  readonly #internals: ClientInternals
  readonly #clientsByKey = new Map<string, Client>()
  readonly #attempts = new WeakMap<Channel, FirstAttempts>()

  constructor(private readonly client: Client) {
    this.#internals = client.internals
  }

  onClose(cleanup: () => void): void {
    this.#internals.onClose(cleanup)
  }

  addStage(name: string, placement: Placement, stage: Stage): void {
    this.#internals.pipeline.addStages({ [name]: stage }, placement)
  }

  /** Callbacks that differ from scope to scope. They run after the client's own. */
  addCallbacksOf(callbacksOf: (scope: Scope | undefined) => readonly Callback[]): void {
    const { pipeline } = this.#internals
    pipeline.callbacksOf = callbacksOf
    pipeline.onChange()
  }

  leaveNoBreadcrumbOfDroppedEvents(): void {
    this.#internals.dispatcher.leavesCrumbOfDropped = false
  }

  /** An event whose key is another project's is delivered by a client that is made for that key. */
  routeByKey(keyOf: (report: Report) => unknown, make: (apiKey: string) => Client): void {
    this.#internals.dispatcher.httpFor = (report) => {
      const key = keyOf(report)
      if (typeof key !== 'string' || !key || key === this.client.configuration.options.apiKey) {
        return undefined
      }
      const client = this.#clientsByKey.get(key) ?? make(key)
      if (!this.#clientsByKey.has(key)) this.onClose(() => client.close())
      this.#clientsByKey.set(key, client)
      return client.internals.http
    }
  }

  sendSessionsAtOnce(userOf: (session: Session) => User | undefined): void {
    this.#internals.sessions.userOfEach = (session) => this.redactedCopy(userOf(session)) as object
  }

  allowsBreadcrumbs(type: BreadcrumbType): boolean {
    return this.#internals.http.isOpen && this.#internals.breadcrumbs.allows(type)
  }

  /** As much of a value as a breadcrumb holds. */
  redactedCopy(value: unknown): unknown {
    return new Sanitizer(CRUMB_LIMITS, this.#internals.redactor).copy(value)
  }

  /** Starts a scope with the root's breadcrumbs, and without its session or its discriminator. */
  branchFromRoot(scope: Scope): void {
    scope.inheritsSession = false
    const { recorder, groupingDiscriminator } = this.#internals.root.write()
    if (recorder) scope.write().recorder = recorder.followedBy(scope.data?.recorder)
    if (groupingDiscriminator === undefined) return
    const data = scope.write()
    data.clearings ??= new Map()
    data.clearings.set('discriminator', (inherited) => inherited.setGroupingDiscriminator(null))
  }

  /** False for an error that a job has reported and thrown on. */
  isNewCrash(thrown: unknown): boolean {
    return recentEscapes.isNewCrash(thrown)
  }

  /**
   * Sends a report of the current scope at once, even if its error has been reported before.
   * @param after Is called with no failure, too, if the event is dropped.
   */
  notify(report: Report, callback?: Callback, after?: AfterAttempt): void {
    const { failures, dispatcher, http } = this.#internals
    failures.notifyRegardless(report, callback, (event) => {
      if (!after) return
      const channel = event && (dispatcher.httpFor?.(event.report) ?? http).events
      if (channel) this.#attemptsOf(channel).watch(event.draft.payload, after)
      else after(undefined)
    })
  }

  /** Like `flush`, but waits for no second attempt. False if the time ran out. */
  async attemptAll(timeoutMs: number): Promise<boolean> {
    const deadline = monotonicNow() + timeoutMs
    const clients = (): Client[] => [this.client, ...this.#clientsByKey.values()]
    await Promise.all(clients().map((client) => client.flush(0)))
    while (clients().some(isAttempting)) {
      if (!(monotonicNow() < deadline)) return false
      await new Promise((resolve) => setTimeout(resolve, POLL_MS))
    }
    return true
  }

  #attemptsOf(channel: Channel): FirstAttempts {
    // An event may wait for one request's deadline before its own request starts.
    const timeoutMs = 2 * this.client.configuration.options.requestTimeout
    const attempts = this.#attempts.get(channel) ?? new FirstAttempts(channel, timeoutMs)
    this.#attempts.set(channel, attempts)
    return attempts
  }
}

function isAttempting({ internals: { pending, http } }: Client): boolean {
  return (
    pending.some(({ reason }) => reason === 'callback') ||
    http.channels.some(
      ({ isSending, backlog, waitMs }) => isSending || (backlog.queue.length > 0 && waitMs === 0),
    )
  )
}

const ownUsers = new WeakSet<object>()

/** A report's user, as an object that a callback may change without changing the scope's. */
export function ownUserOf(report: Report): User {
  if (!report.knownUser || !ownUsers.has(report.knownUser)) {
    report.knownUser = report.getUser()
    ownUsers.add(report.knownUser)
  }
  return report.knownUser
}

/** A report's tabs by name. Each is the report's own object. */
export function sectionsOf(report: Report): Record<string, Fields> {
  return Object.fromEntries(report.sections ?? [])
}

import { setImmediate, setTimeout } from '../../support/builtins'
import { shared } from '../../support/shared'
import { noop } from '../../support/values'
import { SignalGuard } from './signal-guard'

/** A client that has something undelivered. */
export interface Drainable {
  /** False with a transport of the user's, which needs the event loop. */
  readonly canSendSync: boolean
  /** Sends and spools synchronously. `spentMs` of the exit's time is gone already. */
  drain(spentMs: number, ranOutOfWork: boolean): void
  /** Sends through the event loop, within the exit's time. */
  finish(): Promise<unknown>
  /** The event loop has run out of work. */
  onIdle(): void
}

/** A turn of the event loop this short leaves next to no room for a signal to go unread. */
const QUIET_TURN_MS = 1
const MAX_RELEASE_TURNS = 20
/** In a storm the next error is near, and signal listeners cost system calls to add and remove. */
const RELEASE_AFTER_MS = 10

/** The process's exit and signal hooks. They are in place only while something is undelivered. */
class ExitGuard {
  readonly #clients = new Set<Drainable>()
  readonly #signals = (['SIGTERM', 'SIGINT'] as const).map(
    (signal) => new SignalGuard(signal, (die) => this.#onFatalSignal(die)),
  )
  #isHooked = false
  #releaseTimer: NodeJS.Timeout | undefined
  #releasing: Promise<void> | undefined
  #isDraining = false
  #isLastTurn = false
  #maxListeners = 0
  #spentMs = 0
  #idleAt = 0
  #die: (() => void) | undefined

  watch(client: Drainable): void {
    this.#clients.add(client)
    // Within an exit listener, a listener added now would never run.
    if ((process as { _exiting?: boolean })._exiting) this.#drain()
    else if (!this.#isHooked) this.#hook()
  }

  unwatch(client: Drainable): void {
    if (!this.#clients.delete(client) || this.#clients.size > 0 || !this.#isHooked) return
    this.#releaseTimer ??= setTimeout(() => void this.release(), RELEASE_AFTER_MS).unref()
    this.#releaseTimer.refresh()
  }

  /** Removes the hooks if no client needs them. */
  async release(): Promise<void> {
    if (this.#clients.size > 0 || !this.#isHooked) return
    this.#releasing ??= new Promise((resolve) => this.#releaseWhenQuiet(resolve, MAX_RELEASE_TURNS))
    await this.#releasing
  }

  #hook(): void {
    this.#isHooked = true
    // Our listeners must not be the ones that make Node warn of a leak.
    this.#maxListeners = process.getMaxListeners()
    if (this.#maxListeners > 0) process.setMaxListeners(this.#maxListeners + 1)
    // First, because an exit listener that exits or throws is the last to run.
    process.on('beforeExit', this.#onBeforeExit).prependListener('exit', this.#onExit)
    for (const signal of this.#signals) signal.enable()
  }

  /**
   * Node discards a signal that it has caught but not yet read when the last listener goes. So the
   * hooks go only right after a turn that has read signals and did little else.
   */
  #releaseWhenQuiet(done: () => void, turnsLeft: number, since = Number.NEGATIVE_INFINITY): void {
    setImmediate(() => {
      const now = performance.now()
      const isNeeded = this.#clients.size > 0
      if (!isNeeded && now - since > QUIET_TURN_MS && turnsLeft > 0) {
        this.#releaseWhenQuiet(done, turnsLeft - 1, now)
        return
      }
      if (!isNeeded) this.#unhook()
      this.#releasing = undefined
      done()
    })
  }

  #unhook(): void {
    if (!this.#isHooked) return
    this.#isHooked = false
    if (process.getMaxListeners() === this.#maxListeners + 1)
      process.setMaxListeners(this.#maxListeners)
    process.off('beforeExit', this.#onBeforeExit).off('exit', this.#onExit)
    for (const signal of this.#signals) signal.disable()
  }

  readonly #onBeforeExit = (): void => {
    this.#idleAt = Date.now()
    for (const client of this.#clients) client.onIdle()
    this.#readSignals()
  }

  /**
   * A caught signal does not keep the event loop turning until it is read, so one that the process
   * raised as its last act needs a further turn. That repeats `beforeExit`, and so an application
   * that listens for it gets the turn only if a signal is likely.
   */
  #readSignals(): void {
    const isUnobserved = process.listenerCount('beforeExit') === 1
    const isLikely = this.#signals.some((signal) => signal.hasArrived)
    this.#isLastTurn = !this.#isLastTurn && (isUnobserved || isLikely)
    if (this.#isLastTurn) setImmediate(noop)
  }

  readonly #onExit = (): void => {
    this.#drain()
    // The application ended while a fatal signal waited for delivery; the signal came first.
    this.#die?.()
  }

  #onFatalSignal(die: () => void): void {
    const finish = (): void => {
      this.#drain()
      this.#die = undefined
      die()
      // Process 1 of a container outlives a signal that it has no listener for.
      this.#spentMs = 0
      this.#unhook()
    }
    const needLoop = [...this.#clients].filter((client) => !client.canSendSync)
    // A second signal does not wait.
    if (needLoop.length === 0 || this.#die) {
      finish()
      return
    }
    this.#die = die
    const startedAt = performance.now()
    Promise.allSettled(needLoop.map((client) => client.finish())).then(() => {
      this.#spentMs += performance.now() - startedAt
      finish()
    })
  }

  #drain(): void {
    if (this.#isDraining) return
    this.#isDraining = true
    const ranOutOfWork = Date.now() - this.#idleAt < 100
    for (const client of [...this.#clients]) {
      const startedAt = performance.now()
      client.drain(this.#spentMs, ranOutOfWork)
      this.#spentMs += performance.now() - startedAt
    }
    this.#isDraining = false
  }
}

export const exitGuard: ExitGuard = shared('exitGuard', () => new ExitGuard())

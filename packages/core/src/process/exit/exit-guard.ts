import { setImmediate, setTimeout } from '../../support/builtins'
import { monotonicNow } from '../../support/clock'
import { shared } from '../../support/shared'
import { noop } from '../../support/values'
import { watchRaisedSignals } from './raised-signals'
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

/**
 * The process's exit hooks, which are in place only while something is undelivered. A listener
 * keeps a stuck process from dying of its signal, so there is one only while no file has an error.
 */
class ExitGuard {
  readonly #clients = new Set<Drainable>()
  readonly #atRisk = new Set<Drainable>()
  readonly #signals = (['SIGTERM', 'SIGINT'] as const).map(
    (signal) => new SignalGuard(signal, (die) => this.#onFatalSignal(die)),
  )
  #unhook: (() => void) | undefined
  #isListening = false
  #releaseTimer: NodeJS.Timeout | undefined
  #releasing: Promise<void> | undefined
  #isDraining = false
  #isLastTurn = false
  #spentMs = 0
  #idleAt = Number.NEGATIVE_INFINITY
  #die: (() => void) | undefined

  /** @param isAtRisk It has an error that is in memory only. */
  watch(client: Drainable, isAtRisk: boolean): void {
    this.#clients.add(client)
    // Within an exit listener, a listener added now would never run.
    if ((process as { _exiting?: boolean })._exiting) {
      this.drain()
      return
    }
    this.#unhook ??= this.#hook()
    if (isAtRisk) {
      this.#atRisk.add(client)
      this.#listen(true)
    } else if (this.#atRisk.delete(client)) this.#releaseSoon()
  }

  unwatch(client: Drainable): void {
    this.#atRisk.delete(client)
    if (this.#clients.delete(client)) this.#releaseSoon()
  }

  /** Removes the hooks that no client needs. */
  async release(): Promise<void> {
    if (this.#isListening && this.#atRisk.size === 0) {
      this.#releasing ??= new Promise((done) => this.#stopListening(done, MAX_RELEASE_TURNS))
      await this.#releasing
    }
    if (this.#clients.size === 0 && !this.#isListening) this.#unhook?.()
  }

  #hook(): () => void {
    // Our listeners must not be the ones that make Node warn of a leak.
    const maxListeners = process.getMaxListeners()
    if (maxListeners > 0) process.setMaxListeners(maxListeners + 1)
    // First, because an exit listener that exits or throws is the last to run.
    process.on('beforeExit', this.#onBeforeExit).prependListener('exit', this.#onExit)
    const stopWatching = watchRaisedSignals(this.#onRaise)
    return () => {
      this.#unhook = undefined
      if (process.getMaxListeners() === maxListeners + 1) process.setMaxListeners(maxListeners)
      process.off('beforeExit', this.#onBeforeExit).off('exit', this.#onExit)
      stopWatching()
      this.#listen(false)
    }
  }

  #listen(isWanted: boolean): void {
    if (isWanted === this.#isListening) return
    this.#isListening = isWanted
    for (const signal of this.#signals) isWanted ? signal.enable() : signal.disable()
  }

  #releaseSoon(): void {
    this.#releaseTimer ??= setTimeout(() => void this.release(), RELEASE_AFTER_MS).unref()
    this.#releaseTimer.refresh()
  }

  /**
   * Node discards a signal that it has caught but not yet read when the last listener goes. So the
   * listeners go only right after a turn that has read signals and did little else.
   */
  #stopListening(done: () => void, turnsLeft: number, since = Number.NEGATIVE_INFINITY): void {
    setImmediate(() => {
      const now = monotonicNow()
      const isNeeded = this.#atRisk.size > 0
      if (!isNeeded && now - since > QUIET_TURN_MS && turnsLeft > 0) {
        this.#stopListening(done, turnsLeft - 1, now)
        return
      }
      this.#listen(isNeeded)
      this.#releasing = undefined
      done()
    })
  }

  readonly #onBeforeExit = (): void => {
    this.#idleAt = monotonicNow()
    for (const client of this.#clients) client.onIdle()
    if (this.#isListening) this.#readSignals()
  }

  /**
   * A caught signal does not keep the event loop turning until it is read, so one that came at the
   * last moment needs a further turn. That repeats `beforeExit`, and so an application that listens
   * for it gets the turn only if a signal is likely.
   */
  #readSignals(): void {
    const isUnobserved = process.listenerCount('beforeExit') === 1
    const isLikely = this.#signals.some((signal) => signal.hasArrived)
    this.#isLastTurn = !this.#isLastTurn && (isUnobserved || isLikely)
    if (this.#isLastTurn) setImmediate(noop)
  }

  readonly #onExit = (): void => {
    this.drain()
    // The application ended while a fatal signal waited for delivery; the signal came first.
    this.#die?.()
  }

  readonly #onRaise = (name: string): void => {
    const signal = this.#signals.find((each) => each.signal === name)
    if (!signal?.isFatal) return
    if (this.#needLoop().length === 0) this.#end()
    else {
      signal.hasArrived = true
      this.#listen(true)
    }
  }

  #onFatalSignal(die: () => void): void {
    const finish = (): void => {
      this.#end()
      die()
    }
    const needLoop = this.#needLoop()
    // A second signal does not wait.
    if (needLoop.length === 0 || this.#die) {
      finish()
      return
    }
    this.#die = finish
    const startedAt = monotonicNow()
    Promise.allSettled(needLoop.map((client) => client.finish())).then(() => {
      this.#spentMs += monotonicNow() - startedAt
      finish()
    })
  }

  #needLoop(): Drainable[] {
    return [...this.#clients].filter((client) => !client.canSendSync)
  }

  /** Leaves all as it was at the start, because process 1 of a container outlives the signal. */
  #end(): void {
    this.drain()
    this.#die = undefined
    this.#spentMs = 0
    this.#unhook?.()
  }

  /** The process is ending now. */
  drain(): void {
    if (this.#isDraining) return
    this.#isDraining = true
    const ranOutOfWork = monotonicNow() - this.#idleAt < 100
    for (const client of [...this.#clients]) {
      const startedAt = monotonicNow()
      client.drain(this.#spentMs, ranOutOfWork)
      this.#spentMs += monotonicNow() - startedAt
    }
    this.#isDraining = false
  }
}

export const exitGuard: ExitGuard = shared('exitGuard', () => new ExitGuard())

import type { Session } from 'node:inspector'
import type { MessagePort } from 'node:worker_threads'
import { setTimeout } from '../../../support/builtins'
import { type Answer, ENDED, HOLDING, LOOK, PONG, type Question, type ToMain } from '../protocol'

type WithoutId<Each> = Each extends unknown ? Omit<Each, 'id'> : never

const PAUSE_CHECK_MS = 2000

export function sleep(ms: number): Promise<undefined> {
  return new Promise((resolve) => setTimeout(() => resolve(undefined), ms))
}

/** The main thread, as the watchdog's thread sees it. */
export class MainThread {
  readonly #waiting = new Map<number, (answer: Answer) => void>()
  #pings = 0
  #questions = 0

  constructor(
    readonly cells: Int32Array,
    private readonly port: MessagePort,
  ) {}

  /** Stays the same for as long as the event loop does not turn. */
  get lastPong(): number {
    return Atomics.load(this.cells, PONG)
  }

  get hasAnswered(): boolean {
    return this.lastPong === this.#pings
  }

  get hasEnded(): boolean {
    return Atomics.load(this.cells, ENDED) === 1
  }

  get isHolding(): boolean {
    return Atomics.load(this.cells, HOLDING) > 0
  }

  ping(): void {
    this.tell(++this.#pings)
  }

  tell(message: ToMain): void {
    this.port.postMessage(message)
  }

  /** The process waits a moment at its exit, until each hold of 1 has had its -1. */
  hold(change: 1 | -1): void {
    Atomics.add(this.cells, HOLDING, change)
    Atomics.notify(this.cells, HOLDING)
  }

  /**
   * Interrupts the main thread, which answers unless it is in native code.
   * @param announce Is given the question's id before the main thread can see it.
   */
  ask(question: WithoutId<Question>, announce?: (id: number) => void): Promise<Answer> {
    const id = ++this.#questions
    announce?.(id)
    const session = connect()
    const expression = `globalThis[Symbol.for('${LOOK}')](${JSON.stringify({ ...question, id })})`
    session.post('Runtime.evaluate', { expression, silent: true })
    // At once, because a process that exits with a session open waits for it and says so.
    session.disconnect()
    return new Promise((resolve) => this.#waiting.set(id, resolve))
  }

  receive(answer: Answer): void {
    this.#waiting.get(answer.id)?.(answer)
    this.#waiting.delete(answer.id)
  }

  /** A debugger that attaches is told of a pause before its own request is answered. */
  async isPaused(): Promise<boolean> {
    const session = connect()
    let isPaused = false
    session.on('Debugger.paused', () => {
      isPaused = true
    })
    const enabled = new Promise((resolve) => session.post('Debugger.enable', resolve))
    await Promise.race([enabled, sleep(PAUSE_CHECK_MS)])
    session.disconnect()
    return isPaused
  }
}

function connect(): Session {
  const session = new (process.getBuiltinModule('node:inspector').Session)()
  session.connectToMainThread()
  return session
}

// This runs inside whatever the main thread was doing. See interruption.ts for what that forbids.

import type { Caller } from '../../report/thrown'
import { currentScope } from '../../scope/current-scope'
import type { Scope } from '../../scope/scope'
import type { Diagnostics } from '../../support/diagnostics'
import { attempt, read, readText } from '../../support/values'
import type { EventDrafter } from './event-drafter'
import { type Interruption, interruptionAt } from './interruption'
import {
  type Allowance,
  type Draft,
  type Finding,
  HANDLED,
  type Kind,
  type Question,
  type StackSample,
  type ToThread,
  WANTED,
} from './protocol'

export interface Subscriber {
  readonly drafter: EventDrafter
  readonly diagnostics: Diagnostics
}

interface Thread {
  readonly cells: Int32Array
  post(message: ToThread): void
  measureHeap(): number
}

interface Culprit {
  /** A request or a job, or else the time at which a turn of the event loop began. */
  readonly key: Scope | number
  readonly bytes: number
  readonly hasOwnFrames: boolean
}

type Asked<K extends Kind> = Extract<Question, { kind: K }>

/** A culprit is seen afresh once the process has grown by this factor, since it may have moved on. */
const REGROWTH = 1.5

/** Answers the questions that the watchdog's thread asks through the inspector. */
export class StackSampler {
  readonly #inspector = process.getBuiltinModule('node:inspector')
  readonly #startOf = new WeakMap<Scope, number>()
  #lastTurnAt = Date.now()
  #culprit: Culprit | undefined

  constructor(private readonly subscribers: ReadonlyMap<number, Subscriber>) {}

  noteTurn(): void {
    this.#lastTurnAt = Date.now()
  }

  /** @param look The function that the inspector has called. */
  answer(question: Question, thread: Thread, look: Caller): void {
    const { id, kind } = question
    // After a native call the question may be long out of date.
    if (kind === 'hang' && Atomics.compareExchange(thread.cells, WANTED, id, 0) !== id) return
    const handled = Atomics.load(thread.cells, HANDLED)
    const found = read(process, '_exiting')
      ? {}
      : (attempt(() =>
          kind === 'hang' ? this.#atHang(question, look) : this.#atMemory(question, thread, look),
        ) ?? { sample: kind === 'hang' ? { trace: '' } : undefined })
    thread.post({ type: 'answer', answer: { id, ...found } })
    if (kind === 'memory' && 'sample' in found && found.sample) {
      Atomics.wait(thread.cells, HANDLED, handled, question.holdMs)
    }
  }

  #atHang({ recipients, pause, isLastLook }: Asked<'hang'>, look: Caller): Finding {
    if (pause === 'idle' || (pause === 'busy' && this.#inspector.url()))
      return { mayBePaused: true }
    const interruption = interruptionAt(look)
    const { trace, isBetweenTasks } = interruption
    // The application is waiting for a debugger to attach.
    if (trace.split('\n', 1)[0]?.includes('(node:inspector:')) return {}
    if (isBetweenTasks && !isLastLook) return { sample: { trace }, isInconclusive: true }
    return { sample: this.#describe('hang', interruption, recipients) }
  }

  /** Whatever runs when a leak overflows is innocent. A culprit has seen the memory grow itself. */
  #atMemory(question: Asked<'memory'>, thread: Thread, look: Caller): Finding {
    const [heap, resident] = [thread.measureHeap(), process.memoryUsage.rss()]
    const unit = currentScope()?.unit
    if (unit && !this.#startOf.has(unit)) {
      this.#startOf.set(unit, unit.sessionStart || this.#lastTurnAt)
    }
    const start = (unit && !unit.hasEnded && this.#startOf.get(unit)) || this.#lastTurnAt
    const isExceeded = (allowances: readonly Allowance[], bytes: number): boolean =>
      bytes > ((allowances.findLast(([since]) => since <= start) ?? allowances[0])?.[1] ?? bytes)
    if (!isExceeded(question.heap, heap) && !isExceeded(question.resident, resident)) return {}

    const key = unit ?? start
    const earlier = this.#culprit
    const isKnown = earlier?.key === key
    if (isKnown && earlier.hasOwnFrames && resident < earlier.bytes * REGROWTH) return {}
    const interruption = interruptionAt(look)
    if (!interruption.trace) return {}
    // Node's frames alone are better than no culprit, but between its tasks a request has no scope.
    if (interruption.isInNodeOnly && earlier && (isKnown || !unit)) return {}
    this.#culprit = { key, bytes: resident, hasOwnFrames: !interruption.isInNodeOnly }
    if (!isKnown) {
      unit?.onEnd(() => {
        if (this.#culprit?.key !== unit) return
        this.#culprit = undefined
        thread.measureHeap()
        thread.post({ type: 'culpritEnded' })
      })
    }
    return { sample: this.#describe('memory', interruption, [...this.subscribers.keys()]) }
  }

  #describe(kind: Kind, { trace, mayBeInRegExp }: Interruption, recipients: number[]): StackSample {
    const scope = trace ? currentScope() : undefined
    const isFree = [...this.subscribers.values()].every(({ drafter }) => drafter.isFree)
    if (mayBeInRegExp || !isFree) return { trace, ...attempt(() => nameOf(scope?.unit)) }
    const drafts: Record<number, Draft> = {}
    for (const id of recipients) {
      const { drafter, diagnostics } = this.subscribers.get(id) ?? {}
      const draft = diagnostics?.guard('The watchdog', () => drafter?.draft(kind, scope))
      if (draft) drafts[id] = draft
    }
    return { trace, drafts }
  }
}

function nameOf(unit: Scope | undefined): Pick<StackSample, 'route' | 'path'> {
  const source = unit?.exchange?.source
  const resolver = unit?.origin?.resolver
  if (!source) return { path: unit?.data?.context }
  if (resolver) return { route: resolver.routeOf?.(source) }
  // Only a router's parameters would show which part of the path is a secret.
  const path = read(source, 'params') ? undefined : readText(source, 'url')?.split('?', 1)[0]
  return path?.startsWith('/') ? { path: `${readText(source, 'method')} ${path}` } : {}
}

import type { Payload } from '../../../payload/payload'
import type { Journal } from '../../../spool/journal'
import type { Outcome, Recipient, StackSample } from '../protocol'
import { type Event, eventFor, finish, journalFor } from './events'
import type { MainThread } from './main-thread'

/**
 * No code runs when memory runs out. So while that is imminent its event waits in a journal, from
 * which the next process sends it if this one dies.
 */
export class Evidence {
  #culprit: { sample: StackSample; events: Map<Recipient, Event | string> } | undefined
  readonly #left = new Map<Recipient, { journal: Journal | undefined; event: Payload }>()
  #isHeld = false

  constructor(private readonly main: MainThread) {}

  get isHeld(): boolean {
    return this.#isHeld
  }

  get hasCulprit(): boolean {
    return this.#culprit !== undefined
  }

  /** Its frames are mapped now, while there is time. */
  blame(sample: StackSample | undefined, recipients: readonly Recipient[]): void {
    const entries = recipients.map((each) => [each, eventFor(each, 'memory', sample)] as const)
    this.#culprit = sample && { sample, events: new Map(entries) }
  }

  /** Replaces what was left before. */
  leave(recipients: readonly Recipient[], message: string, memory: object): void {
    if (!this.#isHeld) this.main.hold(1)
    this.#isHeld = true
    // Asked after the hold, so that an exit either waits for the withdrawal or prevents the write.
    if (this.main.hasEnded) this.withdraw()
    for (const recipient of this.#isHeld ? recipients : []) {
      const { events, sample } = this.#culprit ?? {}
      const event = events?.get(recipient) ?? eventFor(recipient, 'memory', sample)
      if (typeof event === 'string') continue
      this.#replace(recipient, finish(event, message, { memory }, true))
    }
  }

  withdraw(): void {
    if (!this.#isHeld) return
    for (const { journal } of this.#left.values()) journal?.close()
    this.#left.clear()
    this.#isHeld = false
    this.main.hold(-1)
  }

  #replace(recipient: Recipient, event: Payload): void {
    const tell = (outcome: Outcome): void => this.main.tell({ recipient: recipient.id, outcome })
    const earlier = this.#left.get(recipient)
    const journal = earlier ? earlier.journal : journalFor(recipient, tell)
    // In this order, a death between the two leaves no event rather than two.
    if (earlier) journal?.remove([earlier.event])
    journal?.add(event)
    this.#left.set(recipient, { journal, event })
  }
}

import type { Payload } from '../../../payload/payload'
import { messageOf } from '../../../support/values'
import { type Finding, type Outcome, type PauseEvidence, type Recipient, WANTED } from '../protocol'
import { eventFor, finish, journalFor, send } from './events'
import { type MainThread, sleep } from './main-thread'

/** Native code answers only when it returns, and by then the hang is over. */
const ANSWER_MS = 500
/** The main thread has begun to answer, and is drafting the event. */
const DRAFTING_MS = 5000
/** In a loop of nothing but `await`, one look in twenty-five finds the application on the stack. */
const MAX_LOOKS = 400
const POLL_MS = 50
const FIRST_RETRY_MS = 1000
const MAX_RETRY_MS = 60_000

/** Gives each recipient one event for each time that the event loop stops for its `hangTimeout`. */
export class HangWatch {
  readonly #told = new Set<number>()
  #isLooking = false

  /** @param isRunningOut A process that is about to die of its memory is not reported twice. */
  constructor(
    private readonly main: MainThread,
    private readonly isRunningOut: () => boolean,
  ) {}

  check(recipients: readonly Recipient[], blockedMs: number, isBusy: boolean): void {
    if (blockedMs === 0) this.#told.clear()
    if (blockedMs === 0 || this.#isLooking) return
    const due = recipients.filter(
      (each) => blockedMs >= each.hangTimeout && !this.#told.has(each.id),
    )
    if (due.length === 0) return
    for (const { id } of due) this.#told.add(id)
    this.main.hold(1)
    void this.#report(due, isBusy).finally(() => this.main.hold(-1))
  }

  async #report(due: Recipient[], isBusy: boolean): Promise<void> {
    const { main } = this
    const { lastPong } = main
    const lasts = (): boolean => main.lastPong === lastPong && !main.hasEnded
    this.#isLooking = true
    let answer = await this.#search(due, isBusy ? 'busy' : 'idle', lasts)
    if (answer.mayBePaused && !(await main.isPaused())) {
      answer = await this.#search(due, 'notPaused', lasts)
    }
    this.#isLooking = false
    const { sample } = answer
    if (!sample) return

    const reports = due.map(async (recipient) => {
      const tell = (outcome: Outcome): void => main.tell({ recipient: recipient.id, outcome })
      try {
        const event = eventFor(recipient, 'hang', sample)
        if (typeof event === 'string') return tell({ dropped: event })
        await waitWhile(() => lasts() && this.isRunningOut(), 2 * recipient.hangTimeout)
        const message = `The event loop was blocked for more than ${recipient.hangTimeout} ms`
        tell(await deliver(recipient, finish(event, message, {}, false), lasts, tell))
      } catch (error) {
        tell({ fault: messageOf(error) })
      }
    })
    await Promise.all(reports)
  }

  /** A hang that is made of many small tasks spends much of its time between them. */
  async #search(due: Recipient[], pause: PauseEvidence, lasts: () => boolean): Promise<Finding> {
    let finding = await this.#look(due, pause, false)
    for (let looks = 2; finding.isInconclusive; looks++) {
      await sleep(1)
      if (!lasts()) break
      // A process that has begun to exit gives no sample, but the hang did happen.
      finding = { sample: finding.sample, ...(await this.#look(due, pause, looks === MAX_LOOKS)) }
    }
    return finding
  }

  async #look(due: Recipient[], pause: PauseEvidence, isLastLook: boolean): Promise<Finding> {
    const { cells } = this.main
    const recipients = due.map(({ id }) => id)
    const question = { kind: 'hang', recipients, pause, isLastLook } as const
    const asked = this.main.ask(question, (id) => Atomics.store(cells, WANTED, id))
    const answer = await Promise.race([asked, sleep(ANSWER_MS)])
    if (answer) return answer
    const isDrafting = Atomics.exchange(cells, WANTED, 0) === 0
    const late = isDrafting ? await Promise.race([asked, sleep(DRAFTING_MS)]) : undefined
    return late ?? { sample: { trace: '' } }
  }
}

/** Tries for as long as the hang lasts. After that, the event is the client's to send. */
async function deliver(
  recipient: Recipient,
  event: Payload,
  lasts: () => boolean,
  tell: (outcome: Outcome) => void,
): Promise<Outcome> {
  const journal = journalFor(recipient, tell)
  journal?.add(event)
  let outcome = await send(recipient, event)
  for (let waitMs = FIRST_RETRY_MS; !outcome && recipient.http; waitMs *= 2) {
    await waitWhile(lasts, Math.min(waitMs, MAX_RETRY_MS))
    if (!lasts() || journal?.wasTaken(event)) break
    outcome = await send(recipient, event)
  }
  if (!outcome && (journal?.isOnDisk(event) || journal?.wasTaken(event))) {
    journal.abandon()
    return { spooled: true }
  }
  journal?.close()
  return outcome ?? { unsent: Buffer.concat(event.chunks).toString() }
}

async function waitWhile(condition: () => boolean, maxMs: number): Promise<void> {
  for (let waited = 0; waited < maxMs && condition(); waited += POLL_MS) await sleep(POLL_MS)
}

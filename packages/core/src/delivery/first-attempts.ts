import type { Payload } from '../payload/payload'
import { clearTimeout, setTimeout } from '../support/builtins'
import type { Channel } from './channel'

/** Is given the reason, unless the server took the event. */
export type AfterAttempt = (failure: string | undefined) => void

const KEPT = 'It is kept, and will be sent again'

/** Tells how the first attempt to send an event went, for a program that waits to know. */
export class FirstAttempts {
  readonly #waiting = new Map<Payload, AfterAttempt>()

  constructor(
    private readonly channel: Channel,
    private readonly timeoutMs: number,
  ) {
    channel.onResult = (payloads, failure, isFinal) => {
      // After a failure the rest of the queue moves to the spool, where a payload is not itself.
      const affected = isFinal ? payloads : [...this.#waiting.keys()]
      const reason = isFinal ? failure?.message : `${failure?.message}. ${KEPT}`
      for (const payload of affected) this.#waiting.get(payload)?.(reason)
    }
  }

  /** Its timer holds the process, as a request of the program's own would. */
  watch(payload: Payload, after: AfterAttempt): void {
    if (this.channel.waitMs > 0) {
      after(`the server is failing. ${KEPT}`)
      return
    }
    const finish: AfterAttempt = (failure) => {
      clearTimeout(timer)
      this.#waiting.delete(payload)
      after(failure)
    }
    const timer = setTimeout(finish, this.timeoutMs, `no reply in time. ${KEPT}`)
    this.#waiting.set(payload, finish)
  }
}

import { monotonicNow } from '../support/clock'
import { shared } from '../support/shared'
import { isError, isObject, read } from '../support/values'
import { WorkerCrashes } from './worker-crashes'

/** Long enough for the clean-up that a program does between a failure and its telling of it. */
const MEMORY_MS = 30_000
const MAX_REMEMBERED = 256

interface Raised {
  readonly reason: unknown
  /** Node keeps only a description of a reason that is not an error. */
  readonly isText: boolean
}

/** The errors that have lately left a request, a job or a thread, whichever client saw them. */
class RecentEscapes {
  readonly workers = new WorkerCrashes()
  readonly #thrownOn = new WeakMap<object, number>()
  #thrownPrimitive: { value: unknown; at: number } | undefined
  /** The rejection that listeners are being told of, in case one of them throws it. */
  #rejection: { reason: unknown } | undefined
  /** The rejection that has been raised as an exception, of which listeners may hear next. */
  #raised: Raised | undefined
  readonly #toBeLogged = new Map<unknown, { at: number; loggers: readonly string[] }>()

  /** The error has its event, and may yet end the process. */
  noteThrownOn(error: unknown): void {
    if (isObject(error)) this.#thrownOn.set(error, monotonicNow())
    else this.#thrownPrimitive = { value: error, at: monotonicNow() }
  }

  isNewRejection(reason: unknown): boolean {
    this.#rejection = { reason }
    process.nextTick(() => {
      this.#rejection = undefined
    })
    const raised = this.#raised
    this.#raised = undefined
    return !(raised && isOf(raised, reason)) && !this.#takeThrownOn(reason)
  }

  /** Depending on its mode, Node raises a rejection before or after it has told listeners of it. */
  isNewRaisedRejection(reason: unknown, isText: boolean): boolean {
    const raised = { reason, isText }
    if (this.#rejection && isOf(raised, this.#rejection.reason)) {
      this.#rejection = undefined
      return false
    }
    this.#raised = raised
    process.nextTick(() => {
      this.#raised = undefined
    })
    return this.isNewCrash(reason)
  }

  isNewCrash(thrown: unknown): boolean {
    if (this.#rejection && Object.is(this.#rejection.reason, thrown)) return false
    return !this.#takeThrownOn(thrown) && !this.workers.wasAnnounced(thrown)
  }

  expectLog(error: unknown, loggers: readonly string[]): void {
    const key = loggedFormOf(error)
    this.#toBeLogged.delete(key)
    this.#toBeLogged.set(key, { at: monotonicNow(), loggers })
    if (this.#toBeLogged.size > MAX_REMEMBERED) {
      this.#toBeLogged.delete(this.#toBeLogged.keys().next().value)
    }
  }

  isExpectedLog(logger: string, logged: unknown): boolean {
    // A framework that logs the `message` of whatever was thrown leaves nothing of a string.
    const candidates =
      logged === undefined
        ? [...this.#toBeLogged.values()]
        : [this.#toBeLogged.get(loggedFormOf(logged))]
    return candidates.some((each) => each?.loggers.includes(logger) && isRecent(each.at))
  }

  /** True once for each note, so that the same constant error thrown later is a new event. */
  #takeThrownOn(error: unknown): boolean {
    let notedAt = this.#thrownOn.get(error as object)
    this.#thrownOn.delete(error as object)
    if (this.#thrownPrimitive && Object.is(this.#thrownPrimitive.value, error)) {
      notedAt = this.#thrownPrimitive.at
      this.#thrownPrimitive = undefined
    }
    return notedAt !== undefined && isRecent(notedAt)
  }
}

function isOf(raised: Raised, reason: unknown): boolean {
  return raised.isText ? !isError(reason) : Object.is(raised.reason, reason)
}

function isRecent(time: number): boolean {
  return monotonicNow() - time < MEMORY_MS
}

/** Some frameworks log only an error's stack, or only its message. */
function loggedFormOf(error: unknown): unknown {
  return read(error, 'stack') ?? read(error, 'message') ?? error
}

export const recentEscapes: RecentEscapes = shared('recentEscapes', () => new RecentEscapes())

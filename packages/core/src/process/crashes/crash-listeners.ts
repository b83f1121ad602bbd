import { recentEscapes } from '../../failures/recent-escapes'
import { shared } from '../../support/shared'
import { read, readText } from '../../support/values'
import type { CrashReporter, Uncaught } from './crash-reporter'
import { crashRuntime } from './runtimes'

const WRAPPED_REASON = /The promise rejected with the reason "(.*)"\.$/s
const { workers } = recentEscapes

/** One set of listeners for the process, however many clients want its uncaught errors. */
class CrashListeners {
  readonly #reporters = new Set<CrashReporter>()
  #stopWatching: (() => void) | undefined
  #isReporting = false

  add(reporter: CrashReporter): void {
    this.#reporters.add(reporter)
    if (this.#stopWatching) return
    process.on('uncaughtExceptionMonitor', this.#onUncaught).on('worker', workers.open)
    this.#stopWatching = crashRuntime.watchRejections(this.#onRejection)
  }

  remove(reporter: CrashReporter): void {
    if (!this.#reporters.delete(reporter) || this.#reporters.size > 0) return
    process.off('uncaughtExceptionMonitor', this.#onUncaught).off('worker', workers.open)
    this.#stopWatching?.()
    this.#stopWatching = undefined
    workers.close()
  }

  readonly #onRejection = (thrown: unknown): void => {
    if (recentEscapes.isNewRejection(thrown))
      this.#report({ thrown, isRejection: true, isFatal: false })
  }

  readonly #onUncaught = (error: unknown, origin: string): void => {
    const isRejection = origin === 'unhandledRejection' && !crashRuntime.isTopLevelThrow()
    const thrown = isRejection ? unwrapReason(error) : error
    const isFatal = process.listenerCount('uncaughtException') === 0
    const isNew = isRejection
      ? recentEscapes.isNewRaisedRejection(thrown, thrown !== error)
      : recentEscapes.isNewCrash(thrown)
    const report = (): void => {
      if (isNew) this.#report({ thrown, isRejection, isFatal })
    }
    if (!isFatal) report()
    else {
      crashRuntime.reportFatal(report)
      workers.announce(thrown)
    }
  }

  #report(uncaught: Uncaught): void {
    if (this.#isReporting) return
    this.#isReporting = true
    for (const reporter of this.#reporters) reporter.report(uncaught)
    this.#isReporting = false
  }
}

/** Node wraps a reason that is not an error, and only its text survives. */
function unwrapReason(error: unknown): unknown {
  if (read(error, 'code') !== 'ERR_UNHANDLED_REJECTION') return error
  return WRAPPED_REASON.exec(readText(error, 'message') ?? '')?.[1] ?? error
}

export const crashListeners: CrashListeners = shared('crashListeners', () => new CrashListeners())

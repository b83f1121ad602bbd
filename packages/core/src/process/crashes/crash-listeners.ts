import type { ClientInternals } from '../../client-internals'
import { takeMark } from '../../failures/recent-escapes'
import { Report } from '../../report/report'
import { storage } from '../../scope/scope'
import { shared } from '../../support/shared'
import { read, readText } from '../../support/values'
import { watchRejections } from './rejection-watcher'
import { WorkerCrashes } from './worker-crashes'

interface Uncaught {
  readonly thrown: unknown
  readonly isRejection: boolean
  readonly isFatal: boolean
}

const WRAPPED_REASON = /The promise rejected with the reason "(.*)"\.$/s

/** One set of listeners for the process, however many clients want its uncaught errors. */
class CrashListeners {
  readonly #clients = new Set<ClientInternals>()
  readonly #workers = new WorkerCrashes()
  #stopWatching: (() => void) | undefined
  #isReporting = false
  /** The rejection that listeners are being told of, in case one of them throws it. */
  #rejection: { reason: unknown } | undefined

  add(client: ClientInternals): void {
    this.#clients.add(client)
    if (this.#stopWatching) return
    process.on('uncaughtExceptionMonitor', this.#onUncaught).on('worker', this.#workers.listen)
    this.#stopWatching = watchRejections(this.#onRejection)
  }

  remove(client: ClientInternals): void {
    if (!this.#clients.delete(client) || this.#clients.size > 0) return
    process.off('uncaughtExceptionMonitor', this.#onUncaught).off('worker', this.#workers.listen)
    this.#stopWatching?.()
    this.#stopWatching = undefined
    this.#workers.close()
  }

  readonly #onRejection = (reason: unknown): void => {
    this.#rejection = { reason }
    process.nextTick(() => {
      this.#rejection = undefined
    })
    if (!takeMark(reason)) this.#report({ thrown: reason, isRejection: true, isFatal: false })
  }

  readonly #onUncaught = (error: unknown, origin: string): void => {
    const isRejection = origin === 'unhandledRejection'
    const thrown = isRejection ? unwrapReason(error) : error
    const isRepeat =
      (this.#rejection && Object.is(this.#rejection.reason, thrown)) ||
      takeMark(thrown) ||
      this.#workers.wasAnnounced(thrown)
    const isFatal = process.listenerCount('uncaughtException') === 0
    if (!isRepeat) this.#report({ thrown, isRejection, isFatal })

    if (isFatal) this.#workers.announce(thrown)
    // A listener that throws, or aborts, ends the process with no exit event.
    else for (const { lifecycle } of this.#clients) lifecycle.secure()
  }

  #report(uncaught: Uncaught): void {
    if (this.#isReporting) return
    this.#isReporting = true
    for (const client of this.#clients) {
      client.diagnostics.guard('Reporting a crash', () => reportTo(client, uncaught))
    }
    this.#isReporting = false
  }
}

/** Node wraps a reason that is not an error, and only its text survives. */
function unwrapReason(error: unknown): unknown {
  if (read(error, 'code') !== 'ERR_UNHANDLED_REJECTION') return error
  return WRAPPED_REASON.exec(readText(error, 'message') ?? '')?.[1] ?? error
}

function reportTo(
  { options, dispatcher }: ClientInternals,
  { thrown, isRejection, isFatal }: Uncaught,
): unknown {
  const { unhandledExceptions = true, unhandledRejections = true } = options.enabledErrorTypes
  if (!(isRejection ? unhandledRejections : unhandledExceptions)) return undefined
  const report = Report.fromError(thrown, {
    unhandled: !(isRejection && options.reportUnhandledPromiseRejectionsAsHandled),
    severity: 'error',
    severityReason: { type: isRejection ? 'unhandledPromiseRejection' : 'unhandledException' },
  })
  const scope = storage.getStore()
  // What a user's transport leaves uncaught and survives would be sent through it, and come again.
  dispatcher.dispatch(report, scope?.isOwnTraffic && isFatal ? undefined : scope)
  return (isRejection ? options.onUnhandledRejection : options.onUncaughtException)?.(
    thrown,
    report,
  )
}

export const crashListeners: CrashListeners = shared('crashListeners', () => new CrashListeners())

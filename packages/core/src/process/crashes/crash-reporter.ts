import type { Failures } from '../../failures/failures'
import { Report } from '../../report/report'
import { storage } from '../../scope/scope'
import type { Diagnostics } from '../../support/diagnostics'

export interface CrashSettings {
  enabledErrorTypes: { unhandledExceptions?: boolean; unhandledRejections?: boolean }
  reportUnhandledPromiseRejectionsAsHandled: boolean
  /** Told of each uncaught exception. It cannot keep the process alive. */
  onUncaughtException: ((error: unknown, report: Report) => unknown) | undefined
  onUnhandledRejection: ((reason: unknown, report: Report) => unknown) | undefined
}

export interface Uncaught {
  readonly thrown: unknown
  readonly isRejection: boolean
  readonly isFatal: boolean
}

/** Makes one client's event of an uncaught error. */
export class CrashReporter {
  /** @param afterReport For a host whose own listeners end the process with no exit event. */
  constructor(
    private readonly settings: CrashSettings,
    private readonly failures: Failures,
    private readonly diagnostics: Diagnostics,
    private readonly afterReport: () => void,
  ) {}

  report(uncaught: Uncaught): void {
    this.diagnostics.guard('Reporting a crash', () => this.#report(uncaught))
    this.diagnostics.guard('Sending a crash', this.afterReport)
  }

  #report({ thrown, isRejection, isFatal }: Uncaught): unknown {
    const { settings } = this
    const { unhandledExceptions = true, unhandledRejections = true } = settings.enabledErrorTypes
    if (!(isRejection ? unhandledRejections : unhandledExceptions)) return undefined
    const report = Report.fromError(thrown, {
      unhandled: !(isRejection && settings.reportUnhandledPromiseRejectionsAsHandled),
      severity: 'error',
      severityReason: { type: isRejection ? 'unhandledPromiseRejection' : 'unhandledException' },
    })
    const notify = (): void => this.failures.notify(report)
    // What a user's transport leaves uncaught and survives would be sent through it, and come again.
    if (isFatal && storage.getStore()?.isOwnTraffic) storage.run(undefined, notify)
    else notify()
    const listener = isRejection ? settings.onUnhandledRejection : settings.onUncaughtException
    return listener?.(thrown, report)
  }
}

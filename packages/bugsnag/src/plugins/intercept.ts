import { callerTrace } from '@snagline/core/internal'
import type { OnErrorCallback } from '../callbacks'
import { definePlugin, type Plugin } from '../plugin'
import { reportOf } from '../report-of'

type Handler = (...values: unknown[]) => unknown

const handledState = {
  unhandled: false,
  severity: 'warning',
  severityReason: { type: 'callbackErrorIntercept' },
}

/** `intercept([onError,] callback)` makes an error-first callback that reports its error. */
export const intercept: Plugin = definePlugin(
  'intercept',
  (backend) =>
    function intercept(first?: Handler, second?: Handler): Handler {
      const [onError, callback] =
        typeof second === 'function' ? [first, second] : [undefined, first]
      const fallbackTrace = callerTrace(intercept)
      const receiver = {
        name: 'intercept()',
        toleratesNonErrors: true,
        handledState,
        fallbackTrace,
      }
      return function intercepted(error, ...values): void {
        if (!error) callback?.(...values)
        else {
          const report = reportOf(error, receiver, intercepted)
          backend.notify(backend.scopes.current(), report, onError as OnErrorCallback)
        }
      }
    },
)

import type { Runtime } from '../report/runtime'
import type { SessionSink } from '../scope/session-tracker'
import type { Diagnostics } from '../support/diagnostics'
import { NOTIFIER } from '../support/notifier'
import type { HttpClient } from './http-client'

const NO_ENDPOINT =
  'Sessions are not sent: there is no endpoints.sessions. Set it, or set autoTrackSessions to false.'

export function sessionSink(
  http: HttpClient,
  runtime: Runtime,
  diagnostics: Diagnostics,
): SessionSink {
  return {
    accepts() {
      if (http.isOpen && !http.sessions) diagnostics.once('sessions', NO_ENDPOINT)
      return http.isOpen && http.sessions !== undefined
    },
    isBackedUp: () => (http.sessions?.backoff.failures ?? 0) > 0,
    send: (sessionCounts) =>
      http.queueSessions({ notifier: NOTIFIER, ...runtime.fixed(), sessionCounts }),
    changed: () => http.changed(),
  }
}

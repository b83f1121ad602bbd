// What Snagline's own packages share. It is outside the compatibility promise.

import type { Client } from './client'
import type { Failures } from './failures/failures'

export { LOG_LEVELS, type LogEntry, reaches, reportOfLog, skipFramesIn } from './report/log-report'
export { detectUser, userIn } from './request/detect-user'
export { currentScope } from './scope/current-scope'
export {
  ask,
  copyFields,
  detach,
  type Fields,
  isError,
  isObject,
  isRecord,
  isThenable,
  read,
  readPath,
  readText,
  without,
} from './support/values'

export function failuresOf(client: Client): Failures {
  return client.internals.failures
}

// What Snagline's own packages share. It is outside the compatibility promise.

import type { Client } from './client'
import type { Failures } from './failures/failures'

export { expectClient, failOnce } from './adapter-kit'
export { LOG_LEVELS, type LogEntry, reaches, reportOfLog, skipFramesIn } from './report/log-report'
export { detectUser, userIn } from './request/detect-user'
export { fieldsOf, parseBody } from './request/parse-body'
export { PlainRequest, type RequestFacts } from './request/plain-request'
export { currentScope } from './scope/current-scope'
export { loadedVersion } from './support/loaded-version'
export {
  ask,
  attempt,
  copyFields,
  detach,
  type Fields,
  isError,
  isObject,
  isRecord,
  isThenable,
  noop,
  read,
  readPath,
  readText,
  without,
} from './support/values'

export function failuresOf(client: Client): Failures {
  return client.internals.failures
}

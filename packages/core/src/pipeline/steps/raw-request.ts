import type { Redactor } from '../../privacy/redactor'
import { requestSecrets } from '../../privacy/request-secrets'
import type { Report } from '../../report/report'
import { basicResolver } from '../../request/basic-resolver'
import { isObject, read, readText } from '../../support/values'

/** A request of Node, of a framework or of the Fetch API, as opposed to an event's plain data. */
export function isRawRequest(request: unknown): boolean {
  const prototype = isObject(request) && Object.getPrototypeOf(request)
  if (!prototype || !Object.getPrototypeOf(prototype)) return false
  return readText(request, 'method') !== undefined && isObject(read(request, 'headers'))
}

/** A callback may assign the request itself to `report.request`. */
export function describeRawRequest(report: Report, redactor: Redactor): void {
  const raw = report.request
  if (!isRawRequest(raw)) return
  // Emptied first, so that a request that cannot be read is not sent as it is.
  report.request = {}
  report.request = basicResolver.resolve(raw)?.getDetails() ?? {}
  findSecretParams(report, redactor)
}

export function findSecretParams(report: Report, redactor: Redactor): void {
  const secrets = requestSecrets(report.request, redactor.isSensitive)
  if (secrets.length > 0) report.secrets = [...secrets, ...(report.secrets ?? [])]
}

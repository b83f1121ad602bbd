import type { Redactor } from '../../privacy/redactor'
import type { Report } from '../../report/report'
import { attempt } from '../../support/values'

const MAX_SECRETS = 20

/**
 * In a route such as `/reset/:token`, only the pattern tells that a part of the path is a secret.
 * Loggers and messages repeat the path, so the value is noted, to be hidden wherever it turns up.
 */
export function findSecretParams(report: Report, redactor: Redactor): void {
  const { params, url = '' } = report.request
  if (!params) return
  const values = Object.entries(params)
    .filter(([name]) => redactor.isSensitive(name))
    .flatMap(([, value]) => [value].flat())
    .flatMap((value) => String(value ?? '').split('/'))
    .filter(Boolean)
    .slice(0, MAX_SECRETS)
  if (values.length === 0) return
  const asSent = url
    .split(/[/?]/)
    .filter((segment) => segment.includes('%'))
    .filter((segment) =>
      values.some((value) => attempt(() => decodeURIComponent(segment))?.includes(value)),
    )
  const secrets = [...asSent.slice(0, MAX_SECRETS), ...values]
  report.secrets = [
    ...(report.secrets ?? []),
    ...secrets.map((value) => (value.length < 6 ? { lead: '/', value } : value)),
  ]
}

import type { Redactor } from '../../privacy/redactor'
import { requestSecrets } from '../../privacy/request-secrets'
import type { Report } from '../../report/report'

export function findSecretParams(report: Report, redactor: Redactor): void {
  const secrets = requestSecrets(report.request, redactor.isSensitive)
  if (secrets.length > 0) report.secrets = [...secrets, ...(report.secrets ?? [])]
}

import type { KnownSecret } from '../privacy/known-secrets'
import { HeldValues, REACH } from '../privacy/libraries/held-values'
import { hideLibraryText, type LibraryRules } from '../privacy/libraries/rules'
import { attempt, isObject, readText } from '../support/values'
import type { Report } from './report'

const MAX_OPERATIONS = 10
const MAX_SECRETS = 20
const LEAD_LENGTH = 12
const FIRST_WORDS = /^[\s\S]{0,12}\S*/

/**
 * Takes the values that a library's error or a GraphQL request holds out of the report's messages,
 * before one of those becomes a breadcrumb, and notes them for the texts that quote the messages.
 */
export function hideHeldValues(report: Report, rules: LibraryRules): void {
  // An error or a body may be hostile, and is still to be reported.
  const values = attempt(() => heldBy(report, rules))
  if (!values || values.isEmpty) return
  const secrets: KnownSecret[] = [...values.secrets]
  for (const error of Array.isArray(report.errors) ? report.errors : []) {
    const message = readText(error, 'errorMessage')
    if (!message) continue
    error.errorMessage = values.hide(message)
    const rest = hideLibraryText(message.slice(0, REACH), rules)
    values.find(rest, (start, end) => secrets.push(echoAt(rest, start, end)))
  }
  if (secrets.length > 0)
    report.secrets = [...(report.secrets ?? []), ...secrets.slice(0, MAX_SECRETS)]
}

function heldBy(report: Report, rules: LibraryRules): HeldValues {
  const body = report.request?.body
  const values = new HeldValues(rules, body).addError(report.originalError)
  const operations = Array.isArray(body) ? body.slice(0, MAX_OPERATIONS) : [body]
  for (const operation of [...operations, report.getMetadata('request', 'query')]) {
    if (isObject(operation) && readText(operation, 'query')) values.addOperation(operation)
  }
  return values
}

/** A bound value may be the user's email, which belongs elsewhere in the event. Its place tells. */
function echoAt(message: string, start: number, end: number): KnownSecret {
  if (start === 0)
    return message.slice(0, Math.max(end, FIRST_WORDS.exec(message)?.[0].length ?? 0))
  return {
    lead: message.slice(Math.max(0, start - LEAD_LENGTH), start),
    value: message.slice(start, end),
  }
}

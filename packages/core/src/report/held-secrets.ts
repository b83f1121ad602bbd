import type { KnownSecret } from '../privacy/known-secrets'
import { HeldValues, REACH } from '../privacy/libraries/held-values'
import type { LibraryRules } from '../privacy/libraries/library-rules'
import { hideLibraryText } from '../privacy/libraries/library-text'
import { attempt, type Fields, isObject, read, readText } from '../support/values'
import type { Report } from './report'

const MAX_BATCH = 10
const MAX_SECRETS = 20
const LEAD_LENGTH = 12
const MAX_PLAIN_ANCESTORS = 5
const PLAIN_FIELDS = new Set(['constructor', 'name', 'message', 'stack'])
const FIRST_WORDS = /^[\s\S]{0,12}\S*/

/**
 * Takes the values that a library's error or a GraphQL request holds out of the report's messages,
 * before one of those becomes a breadcrumb, and notes them for the texts that quote the messages.
 */
export function hideHeldValues(report: Report, rules: LibraryRules): void {
  // An error or a body may be hostile, and is still to be reported.
  const isPlain = attempt(() => isPlainError(report.originalError))
  if (isPlain && operationsOf(report).length === 0) return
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

/** Most errors hold nothing but their name, message and stack, not even behind a getter. */
function isPlainError(error: unknown, depth = 0): boolean {
  if (error === Error.prototype || !isObject(error)) return true
  if (depth > MAX_PLAIN_ANCESTORS) return false
  const isPlain = Object.getOwnPropertyNames(error).every((name) => PLAIN_FIELDS.has(name))
  return isPlain && isPlainError(Object.getPrototypeOf(error), depth + 1)
}

function operationsOf(report: Report): Fields[] {
  const body = read(report.request, 'body')
  const given = [body, report.getMetadata('request', 'query')]
  for (let index = 0; index < MAX_BATCH && isObject(read(body, index)); index++)
    given.push(read(body, index))
  return given.filter((operation) => readText(operation, 'query')) as Fields[]
}

function heldBy(report: Report, rules: LibraryRules): HeldValues {
  const values = new HeldValues(rules, report.request?.body).addError(report.originalError)
  for (const operation of operationsOf(report)) values.addOperation(operation)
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

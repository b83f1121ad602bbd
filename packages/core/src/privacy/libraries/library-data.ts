import { type Fields, isObject, ownKeys, put, read, readPath, readText } from '../../support/values'
import { REDACTED } from '../spans'
import {
  BINDINGS,
  DATABASE_KEYS,
  keysOfRowData,
  STATEMENTS,
  unrecognisedStatements,
} from './database/database-fields'
import { hiddenVariables } from './graphql/operation'
import { HeldValues } from './held-values'
import { hiddenForm } from './hidden-form'
import type { LibraryRules } from './library-rules'
import { reviseNested, withChanges } from './nested'
import { ISSUE_KEYS, keysOfRejected, RULE_KEYS, secretFieldOf } from './validation/issues'

/** Any one of these may make an object a library's. */
const TELLING_KEYS = new Set([
  ...DATABASE_KEYS,
  'variables',
  'stack',
  'errors',
  'issues',
  'details',
  'escapedCommand',
])
/** Requests have these too. They tell only beside a statement, or a rule that was broken. */
const PAIRED_KEYS = new Set([...BINDINGS, ...ISSUE_KEYS])
/** An error or an issue has far fewer keys. */
const MAX_KEYS = 200
const TEXT_KEYS = [
  'message',
  'msg',
  'stack',
  'detail',
  'hint',
  'where',
  'sqlMessage',
  'errmsg',
  'originalMessage',
  'shortMessage',
  'command',
]
/** class-validator's messages, and the copies that validators keep of their whole input. */
const TEXT_HOLDERS = ['constraints', '_original', 'target']

/** Runs on each object that is sent, before it is copied. Returns it, or a replacement. */
export function withoutLibraryData(
  fields: Fields,
  keys: readonly string[],
  rules: LibraryRules,
): Fields {
  if (!isTelling(fields, keys)) return fields
  const rowKeys = rules.queryBindings ? [] : keysOfRowData(fields)
  const isSecretIssue = secretFieldOf(fields, rules) !== undefined
  const mayEcho = isSecretIssue || rowKeys.length > 0 || isAccountOfError(fields)
  const quiet = mayEcho ? withoutEchoes(fields, new HeldValues(rules).addError(fields)) : fields

  const changes = hideKeys(fields, rowKeys)
  if (!rules.queryBindings) Object.assign(changes, unrecognisedStatements(fields))
  if (isLoneSecret(fields, rules)) changes._original = REDACTED
  const variables = hiddenVariables(fields, rules)
  if (variables !== undefined) changes.variables = variables
  return withChanges(isSecretIssue ? withoutRejected(quiet) : quiet, changes)
}

function isTelling(fields: Fields, keys: readonly string[]): boolean {
  let isPaired = false
  for (let index = 0; index < Math.min(keys.length, MAX_KEYS); index++) {
    if (TELLING_KEYS.has(keys[index] as string)) return true
    isPaired ||= PAIRED_KEYS.has(keys[index] as string)
  }
  return (
    isPaired &&
    (STATEMENTS.some((key) => readText(fields, key)) || RULE_KEYS.some((key) => read(fields, key)))
  )
}

function isAccountOfError(fields: Fields): boolean {
  return ['stack', 'severity', 'errors', 'issues', '_original', 'escapedCommand'].some(
    (key) => read(fields, key) !== undefined,
  )
}

/** Joi keeps its input, which has no key to tell of it when it is one value. */
function isLoneSecret(error: Fields, rules: LibraryRules): boolean {
  const [input, issue] = [read(error, '_original'), readPath(error, 'details', 0)]
  return (
    input != null &&
    !isObject(input) &&
    isObject(issue) &&
    secretFieldOf(issue, rules) !== undefined
  )
}

function hideKeys(fields: Fields, keys: readonly string[]): Fields {
  return Object.fromEntries(keys.map((key) => [key, hiddenForm(read(fields, key))]))
}

/** All that is nested in a secret field's issue is about that field, though it may not name it. */
function withoutRejected(issue: Fields): Fields {
  return reviseNested(issue, (part) => hideKeys(part, keysOfRejected(part))) as Fields
}

function withoutEchoes(error: Fields, values: HeldValues): Fields {
  if (values.isEmpty) return error
  const hideIn = (holder: Fields, keys: readonly string[]): Fields => {
    const changes: Fields = {}
    for (const key of keys) {
      const text = readText(holder, key)
      const hidden = text && values.hide(text)
      if (hidden !== text) put(changes, key, hidden)
    }
    return changes
  }
  return reviseNested(error, (fields) => {
    const changes = hideIn(fields, [...TEXT_KEYS, ...TEXT_HOLDERS])
    for (const key of TEXT_HOLDERS) {
      const holder = read(fields, key)
      if (!isObject(holder) || Array.isArray(holder)) continue
      const revised = withChanges(holder, hideIn(holder, ownKeys(holder).slice(0, MAX_KEYS)))
      if (revised !== holder) changes[key] = revised
    }
    return changes
  }) as Fields
}

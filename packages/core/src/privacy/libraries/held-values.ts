import { type Fields, ownKeys, read, readText } from '../../support/values'
import { hideMarked, type Mark, REDACTED } from '../spans'
import {
  keysOfRowData,
  literalsOf,
  statementOf,
  valueQuotedByPostgres,
} from './database/database-fields'
import { secretArgumentValues } from './graphql/operation'
import type { LibraryRules } from './library-rules'
import { isReadable, reviseNested } from './nested'
import { spacedPasswords } from './spaced-passwords'
import { keysOfRejected, secretFieldOf, valueInInput } from './validation/issues'

const MAX_VALUES = 100
const MAX_DEPTH = 5
/** A message repeats a value within so many characters of its start. */
export const REACH = 10_000
/** So much of a value finds it. A message may have cut the rest. */
const HEAD_LENGTH = 24
const PLAIN_WORD = /^[A-Za-z]?[a-z]{0,11}$/
const SHORTEST_BARE_SECRET = 3
const SHORTEST_BARE_BINDING = 4
const QUOTE = /["'`(«»“]/

/**
 * The values that an error holds as data and that must not be sent. Its messages may repeat them in
 * any words, since triggers and validators' messages are the application's own.
 */
export class HeldValues {
  /** Each value, and whether it is so ordinary that only quotes around it tell it from prose. */
  readonly #values = new Map<string, boolean>()
  readonly #partsRead = new Set<Fields>()
  /** Those that are secrets wherever they stand, unlike a value that was only bound. */
  readonly secrets: string[] = []

  /** @param input What was validated, if it is known, for issues that do not hold their value. */
  constructor(
    private readonly rules: LibraryRules,
    private readonly input?: unknown,
  ) {}

  get isEmpty(): boolean {
    return this.#values.size === 0
  }

  addError(error: unknown): this {
    reviseNested(error, (fields) => {
      this.#addRejected(fields)
      if (read(fields, 'locations') || read(fields, 'variables')) this.addOperation(fields)
      if (!this.rules.queryBindings) this.#addBound(fields)
      const command = readText(fields, 'escapedCommand')
      if (command) this.#addSecret(spacedPasswords(command.slice(0, REACH), this.rules), '')
      return {}
    })
    return this
  }

  addOperation(fields: Fields): void {
    this.#addSecret(secretArgumentValues(fields, this.rules), '')
  }

  find(text: string, mark: Mark): void {
    const head = text.slice(0, REACH)
    for (const [value, needsQuotes] of this.#values) {
      const needle = value.slice(0, HEAD_LENGTH)
      let end = 0
      for (let start = head.indexOf(needle); start >= 0; start = head.indexOf(needle, end)) {
        end = start + needle.length
        while (end < text.length && text[end] === value[end - start]) end++
        const [before, after] = [text.charAt(start - 1), text.charAt(end)]
        const isApart = value.length >= 8 || !/\w/.test(before + after)
        if (needsQuotes ? QUOTE.test(before) && !/[\w ]/.test(after) : isApart) mark(start, end)
      }
    }
  }

  hide(text: string): string {
    return hideMarked(text, (mark) => this.find(text, mark))
  }

  #addRejected(issue: Fields): void {
    const field = this.#partsRead.has(issue) ? undefined : secretFieldOf(issue, this.rules)
    if (field === undefined) return
    this.#addSecret(valueInInput(issue, this.input), field)
    reviseNested(issue, (part) => {
      this.#partsRead.add(part)
      for (const key of keysOfRejected(part))
        if (key !== 'stringValue') this.#addSecret(read(part, key), field)
      return {}
    })
  }

  #addSecret(values: unknown, field: string): void {
    for (const value of textsIn(values)) {
      // To hide the password "password" in the name of its field would give it away.
      if (field.includes(value) || this.#values.size >= MAX_VALUES) continue
      // A message that is JSON has it escaped.
      for (const spelling of [value, JSON.stringify(value).slice(1, -1)]) {
        this.#values.set(spelling, value.length < SHORTEST_BARE_SECRET)
      }
      if (value.length >= 6 && !PLAIN_WORD.test(value)) this.secrets.push(value)
    }
  }

  #addBound(fields: Fields): void {
    const rows = keysOfRowData(fields).map((key) => read(fields, key))
    const isOfEngine = rows.length > 0 || read(fields, 'sql') || read(fields, 'severity')
    if (!isOfEngine) return
    const quoted = valueQuotedByPostgres(fields)
    const statement = statementOf(fields) ?? ''
    const literals = statement ? literalsOf(statement) : []
    for (const value of textsIn([quoted, rows, literals])) {
      // It would be found in the name of a table or a column.
      const isName = statement.includes(value) && value !== quoted && !literals.includes(value)
      if (isName || this.#values.size >= 2 * MAX_VALUES || this.#values.has(value)) continue
      this.#values.set(value, value.length < SHORTEST_BARE_BINDING || PLAIN_WORD.test(value))
    }
  }
}

function textsIn(root: unknown): string[] {
  const texts: string[] = []
  let visits = 0
  const visit = (value: unknown, depth: number): void => {
    visits++
    if (['string', 'number', 'bigint'].includes(typeof value))
      texts.push(String(value).slice(0, REACH))
    if (!isReadable(value) || ArrayBuffer.isView(value) || depth >= MAX_DEPTH) return
    // A model's other fields are its mapper's plumbing.
    const data = read(value, 'dataValues') ?? value
    const keys = Array.isArray(data) ? data.keys() : ownKeys(data as object)
    for (const key of keys) {
      if (visits > MAX_VALUES) return
      visit(read(data, key), depth + 1)
    }
  }
  visit(root, 0)
  return texts.filter((text) => !REDACTED.includes(text))
}

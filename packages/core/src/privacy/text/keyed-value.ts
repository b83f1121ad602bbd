import { isChosenByPeople } from '../sensitive-keys'
import type { Span } from '../spans'
import { indentOfKey, valueBelow } from './indented'
import { isProse } from './prose'
import { endOfQuoted, indexOf, textAt } from './scan'
import type { IsStandIn } from './stand-ins'

export interface Key {
  readonly name: string
  readonly start: number
  /** Where the separator is. */
  readonly index: number
  readonly separator: string
}

const GAP = /[ \t]{0,80}/y
const GAP_IN_JSON = /\s{0,80}/y
/** The end of the line, perhaps after the sign of a YAML block. */
const NOTHING_ON_THE_LINE = /(?:[|>][+-]?)?\r?\n/y
/** As in `password=;user=ann`, `password= user=ann` and `{ password: , user: 'ann' }`. An escaped line break is read with its string. */
const NO_VALUE =
  /(?<=:)(?:\\r)?\\n|[,;](?:\s|[\w.-]{1,40}[=:])|(?<=\S= {1,9})[A-Za-z_][\w.-]{0,40}=[^\s=]/y
const OPENING_QUOTE = /(?:\\{0,7}"){3}(?![,}\]])|\\{0,7}["'`]/y
/** What `util.inspect` and its kin put before a value. */
const TYPE_NAME = /[A-Z]\w{0,40}(?:\(\d{1,9}\))? (?=[{[])|\[Object: null prototype\] |b(?=['"])/y
/** These headers' values contain spaces, as in `Authorization: Digest a="1", b="2"`. */
const RUNS_TO_LINE_END = /authori[sz]ation|cookie|passphrase/i
const SPACED_START = /\d{4}(?:[ -]\d{3,6}){2,4}|(?:bearer|basic|token) +|<Buffer[ \da-f]*/iy

const END_OF = {
  line: /[\r\n]/g,
  setting: /,?[\r\n]|[,;] | #/g,
  connectionSetting: /[;\r\n]|\\{0,7}["'](?=[\s,)}\]]|$)/g,
  parameter: /[\s&]|;(?=\s|$|[A-Za-z][\w ]{1,30}=)|\\{0,7}["'`](?=[\s,;.)}\]/>]|$)/g,
  word: /\s|[,;](?=\s|$)|\\{0,7}["'`](?=[\s,;.)}\]]|$)/g,
  literal: /[\s,}\]]/g,
  part: /\r?\n--/g,
}

/** Where the value after a sensitive key starts and ends, if it gives a secret. */
export function valueAfter(text: string, key: Key, isStandIn: IsStandIn): Span | undefined {
  let start = key.index + key.separator.length
  if (key.separator.endsWith('\n')) return [start, indexOf(text, start, END_OF.part)]
  const isJson = key.separator === ':' && /["']/.test(text.charAt(key.index - 1))
  start += textAt(text, start, isJson ? GAP_IN_JSON : GAP).length
  const rest = textAt(text, start, NOTHING_ON_THE_LINE)
  if (rest) return valueBelow(text, key, start + rest.length)
  if (textAt(text, start, NO_VALUE) || isStandIn(start, key.name)) return undefined

  const inner = start + textAt(text, start, TYPE_NAME).length
  const quote = textAt(text, inner, OPENING_QUOTE)
  if (quote) return quotedValue(text, key, inner + quote.length, quote)
  if (!RUNS_TO_LINE_END.test(key.name) && /[{[]/.test(text.charAt(inner))) {
    const end = endOfBracketed(text, inner)
    return [start, key.separator === '=' ? indexOf(text, end, END_OF.parameter) : end]
  }
  if (isProse(text, start, key.name)) return undefined
  return [start, isJson ? endOfLiteral(text, start) : endOfUnquoted(text, key, start)]
}

function quotedValue(text: string, key: Key, start: number, quote: string): Span | undefined {
  // In `"token=" + token`, the quote closes what was opened before the key.
  const isClosing = text.charAt(key.start - 1) === quote && text.charAt(key.index - 1) !== quote
  if (isClosing && /^[\s,)\]}]?$/.test(text.charAt(start))) return undefined
  if (isProse(text, start - quote.length, key.name)) return undefined
  return [start, endOfQuoted(text, start, quote)]
}

function endOfLiteral(text: string, start: number): number {
  return /[{[]/.test(text.charAt(start))
    ? endOfBracketed(text, start)
    : indexOf(text, start + textAt(text, start, SPACED_START).length, END_OF.literal)
}

function endOfUnquoted(text: string, key: Key, start: number): number {
  const before = text.charAt(key.start - 1)
  if (key.separator === ':' && RUNS_TO_LINE_END.test(key.name)) {
    const isQuoted = before === '"' || before === "'"
    return isQuoted ? endOfQuoted(text, start, before, true) : indexOf(text, start, END_OF.line)
  }
  const from = start + textAt(text, start, SPACED_START).length
  // On a line of its own in a file of settings, a password may hold spaces.
  if (isChosenByPeople(key.name) && indentOfKey(text, key) !== undefined && key.start > 0) {
    if (key.separator === ':' || start > key.index + 1) return indexOf(text, from, END_OF.setting)
  }
  if (key.separator !== '=') return indexOf(text, from, END_OF.word)
  return indexOf(text, from, before === ';' ? END_OF.connectionSetting : END_OF.parameter)
}

function endOfBracketed(text: string, from: number): number {
  let depth = 0
  for (let index = from; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '\\') index++
    else if (character === '"' || character === "'") index = endOfQuoted(text, index + 1, character)
    else if (character === '{' || character === '[') depth++
    else if ((character === '}' || character === ']') && --depth === 0) return index + 1
  }
  return text.length
}

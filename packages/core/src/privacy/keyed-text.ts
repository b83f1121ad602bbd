import { REDACTED } from './secret-shapes'

type IsSensitive = (key: string) => boolean

/** Each ends a key: `a=`, `a:`, `a=>`, an encoded `a%3D`, a `--flag `, `<tag>`, a form part, and a validator's words. */
const SEPARATOR =
  /=>|[=:]|%3[AD]|(?<![\w-])--[\w-]{1,40} (?!-)|<[\w:-]{1,40}>|"\r?\n\r?\n|" with value /gi
export const MAY_HOLD_KEY: RegExp = /[=:>]|%3[ADad]|--|" with /

const MAX_KEY_LENGTH = 80
const KEY_CHARACTER = /[\w\u00c0-\uffff.%[\]+$-]/
const KEY_PADDING = /[ \t"'`\\)]/
const OPENING_QUOTE = /\\{0,7}["'`]/y
/** A file in a stack trace, and the class before an error's message. */
const NOT_A_KEY = /\.[cm]?[jt]sx?$|[a-z](?:Error|Exception)$/
/** What a message says of a secret when it is not giving it. */
const NOT_A_SECRET =
  /(?:undefined|null|true|false|[Ee]xpired|[Ii]nvalid|[Mm]issing|[Mm]alformed|[Rr]equired|[Ff]ailed|[Nn]ot?|connect|E(?:CONN|NO|ACC|PERM|TIMED|AI_|HOST|NET|PIPE)[A-Z]*)(?=[.,;}]?(?:\s|$)|[,}])/y
/** These are a key's second word in prose, as in "API key: ...". */
const SECOND_WORD = /^(?:key|number|code|id)$/i
/** These headers' values contain spaces, as in `Authorization: Digest a="1", b="2"`. */
const RUNS_TO_LINE_END = /authori[sz]ation|cookie|passphrase/i
const SPACED_DIGITS = /\d{4}(?:[ -]\d{3,6}){2,4}/y
const GAP = /(?<=:)\s{0,40}|[ \t]{0,40}/y
/** As in `token === 'a'`, `token: string = 'a'` and `token = env.TOKEN ?? 'a'`. */
const GAP_IN_CODE = /={0,2}\s{0,40}(?:[\w.]{1,80} ?(?:=|\?\?|\|\|) ?)?/y
const JOB_NAME = /:[a-z:-]{1,40}(?!\S)/y
const SCHEME = /(?:bearer|basic|token) +/iy

const END_OF = {
  line: /[\r\n]/g,
  parameter: /[\s&"]/g,
  encodedParameter: /[\s&"]|%26/g,
  word: /\s|[,;](?=\s|$)/g,
  literal: /[\s,}\]]/g,
  element: /</g,
  part: /\r?\n--/g,
}

function endOf(text: string, from: number, terminator: RegExp): number {
  terminator.lastIndex = from
  return terminator.exec(text)?.index ?? text.length
}

function lengthAt(text: string, index: number, pattern: RegExp): number {
  pattern.lastIndex = index
  return pattern.exec(text)?.[0].length ?? 0
}

/** @param floor The end of the previous separator, so that no text is read twice. */
function keyBefore(text: string, index: number, floor: number): string {
  let end = index
  while (end > floor && index - end < 16 && KEY_PADDING.test(text.charAt(end - 1))) end--
  const earliest = Math.max(floor, end - MAX_KEY_LENGTH)
  let start = end
  while (start > earliest && KEY_CHARACTER.test(text.charAt(start - 1))) start--
  const key = text.slice(start, end)
  if (SECOND_WORD.test(key)) {
    return (
      (/[A-Za-z]{2,12} $/.exec(text.slice(Math.max(floor, start - 13), start))?.[0] ?? '') + key
    )
  }
  if (!key.includes('%')) return key
  const decoded = key.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
  return decoded.split(/[?&=,/]/).pop() ?? ''
}

/** The quote may be escaped, as it is in JSON that was put into a string. */
function endOfQuoted(text: string, from: number, quote: string): number {
  for (let index = from; index < text.length; index++) {
    if (text.startsWith(quote, index)) return index
    if (text[index] === '\\') index++
  }
  return text.length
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

function terminatorOf(text: string, key: string, separator: RegExpExecArray): RegExp {
  if (separator[0].startsWith('%')) return END_OF.encodedParameter
  if (/["']/.test(text.charAt(separator.index - 1))) return END_OF.literal
  if (separator[0] === '=') return END_OF.parameter
  return RUNS_TO_LINE_END.test(key) ? END_OF.line : END_OF.word
}

/** Where the value after a sensitive key starts and ends. */
function valueSpan(
  text: string,
  key: string,
  separator: RegExpExecArray,
  quotedOnly: boolean,
): [start: number, end: number] | undefined {
  let start = separator.index + separator[0].length
  if (!quotedOnly && separator[0].startsWith('<'))
    return [start, endOf(text, start, END_OF.element)]
  if (separator[0].endsWith('\n')) return [start, endOf(text, start, END_OF.part)]
  start += lengthAt(text, start, quotedOnly ? GAP_IN_CODE : GAP)

  const quote = text.slice(start, start + lengthAt(text, start, OPENING_QUOTE))
  if (quote) return [start + quote.length, endOfQuoted(text, start + quote.length, quote)]
  if (quotedOnly || lengthAt(text, start, NOT_A_SECRET) > 0) return undefined
  const terminator = terminatorOf(text, key, separator)
  if (terminator === END_OF.line) return [start, endOf(text, start, terminator)]
  if (text[start] === '{' || text[start] === '[') {
    const end = endOfBracketed(text, start)
    return [start, terminator === END_OF.parameter ? endOf(text, end, terminator) : end]
  }
  const spaced = lengthAt(text, start, SPACED_DIGITS) || lengthAt(text, start, SCHEME)
  return [start, endOf(text, start + spaced, terminator)]
}

function sensitiveKey(
  text: string,
  separator: RegExpExecArray,
  floor: number,
  isSensitive: IsSensitive,
): string | undefined {
  const { index, 0: mark } = separator
  const key = /^[<-]/.test(mark) ? mark.replace(/^[<-]+|[> ]$/g, '') : keyBefore(text, index, floor)
  if (!key || NOT_A_KEY.test(key)) return undefined
  // In a URL, a bare `key` is how many APIs take theirs.
  const isQueryKey = key === 'key' && mark === '=' && /[?&]/.test(text.charAt(index - 4))
  // `auth:cleanup` is the name of a job, and `http://token:8080` a host and its port.
  if (key === 'auth' && lengthAt(text, index, JOB_NAME) > 0) return undefined
  if (mark === ':' && text.startsWith('//', index - key.length - 2)) return undefined
  return isQueryKey || isSensitive(key) ? key : undefined
}

/**
 * Hides the values of sensitive keys in text of any syntax, in one pass. In source code only the
 * quoted ones are secrets: the rest are expressions, which the reader needs.
 */
export function hideKeyedValues(
  text: string,
  isSensitive: IsSensitive,
  quotedOnly: boolean,
): string {
  let result = ''
  let copied = 0
  let floor = 0
  SEPARATOR.lastIndex = 0
  for (let separator = SEPARATOR.exec(text); separator; separator = SEPARATOR.exec(text)) {
    const key = sensitiveKey(text, separator, floor, isSensitive)
    floor = SEPARATOR.lastIndex
    const span = key === undefined ? undefined : valueSpan(text, key, separator, quotedOnly)
    if (!span || span[0] === span[1]) continue
    result += text.slice(copied, span[0]) + REDACTED
    copied = span[1]
    SEPARATOR.lastIndex = copied
  }
  return copied === 0 ? text : result + text.slice(copied)
}

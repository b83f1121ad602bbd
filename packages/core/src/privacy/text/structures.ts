import { CUT } from '../cut'
import { decode } from './escapes'
import { endOfQuoted, matchFrom, type Scan } from './scan'
import { WrittenValue } from './written-value'

/** A quote opens a string only where a value can start, unlike the one in "can't". */
const OPENING = /[{[]|(?<![\w\\"'`])["'`]/g
const TOKEN = /\[(?:REDACTED|TRUNCATED)\]|[{}[\]:]|=>|(?<![\w\\"'`])["'`]|[^\s{}[\]:,"'`=]+/g
const NOTHING = /^(?:null|true|false|undefined|\[TRUNCATED\])$/
const MAX_DEPTH = 30
const MAX_WORD_LENGTH = 200

/**
 * Reads JSON and `util.inspect`'s output, whole or in part, wherever they stand in a text, and
 * applies to them the rules that objects and arrays get.
 */
export function findInStructures(text: string, scan: Scan): void {
  const open: WrittenValue[] = []
  for (let from = 0; ; ) {
    const top = open[open.length - 1]
    const match = matchFrom(text, top ? TOKEN : OPENING, from)
    if (!match) break
    const { 0: token, index } = match
    from = index + token.length
    if (token === '{' || token === '[') {
      if (open.length >= MAX_DEPTH) open.shift()?.review()
      const key = text.endsWith('URLSearchParams ', index) ? 'query' : undefined
      open.push(new WrittenValue(token === '[', index, top, scan, key))
    } else if (token === '"' || token === "'" || token === '`') {
      const end = endOfQuoted(text, from, token, true)
      const content = readString(text, from, end, scan)
      top?.add(content, [from, end])
      from = end + 1
    } else if (token === '}' || token === ']') open.pop()?.close(from, open.at(-1))
    else if (token === ':' || token === '=>') top?.endKey(/["']/.test(text.charAt(index - 1)))
    else top?.add(NOTHING.test(token) ? null : token, [index, from])
  }
  if (text.endsWith(CUT)) open[open.length - 1]?.markUnlabelled()
  for (let last = open.pop(); last; last = open.pop()) last.closeCut(text.length, open.at(-1))
}

/** A string may hold JSON in its turn. Its head is all that the rules for its neighbours need. */
function readString(text: string, start: number, end: number, scan: Scan): string {
  const content = text.slice(start, end)
  const head = content.slice(0, MAX_WORD_LENGTH)
  if (!content.includes('\\')) {
    if (/[{[]|^key=/.test(content)) scan.within(start, end)
    return head
  }
  scan.within(start, end, 'backslash')
  return decode(head, 'backslash').text
}

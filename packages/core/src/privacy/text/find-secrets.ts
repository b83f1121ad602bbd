import type { IsSensitive } from '../sensitive-keys'
import type { Mark } from '../spans'
import { findInCommandLines, MAY_HOLD_COMMAND } from './command-lines'
import { findEchoes, MAY_HOLD_ECHO } from './echoes'
import { decode } from './escapes'
import { findKeyedValues, MAY_HOLD_KEY } from './keyed'
import { findInMarkup } from './markup'
import { matchesOf, type Scan } from './scan'
import { findShapes, MAY_HOLD_SHAPE } from './shapes'
import { findInStructures } from './structures'
import { findUserInfo } from './user-info'

/** Each level of text within text is read once more, so their number bounds the work. */
const MAX_DEPTH = 3
/** Too short for an escape or a bracket, a key and a value. */
const SHORTEST_PART = 7
/** Too short to be a secret by its shape, and with no room for a key. */
const PLAIN_WORD = /^(?:[A-Za-z][\w.-]{0,14}|[\d.]{0,12})$/

/** Each rule, after a test that is cheap enough to run on every string. */
const RULES: readonly [mayApply: RegExp, find: (text: string, scan: Scan) => void][] = [
  [MAY_HOLD_KEY, findKeyedValues],
  [MAY_HOLD_SHAPE, findShapes],
  [/@|\[TRUNC/, findUserInfo],
  [/["'`]/, findInStructures],
  [/<|&value=/, findInMarkup],
  [MAY_HOLD_COMMAND, findInCommandLines],
  [MAY_HOLD_ECHO, findEchoes],
  [/%[2-7]|%EF%BC|&(?:quot|lt|#)|:\\\//, findInEncoded],
]

/** Most strings are, and this is all the work that they need. */
export function isPlainWord(text: string): boolean {
  return text.length < 16 && PLAIN_WORD.test(text)
}

export function mayHoldSecret(text: string): boolean {
  return !isPlainWord(text) && RULES.some(([mayApply]) => mayApply.test(text))
}

/** Marks the secrets in text of any syntax, in time that is linear in its length. */
export function findSecrets(text: string, isSensitive: IsSensitive, mark: Mark, depth = 0): void {
  const within: Scan['within'] = (start, end, encoding) => {
    if (depth >= MAX_DEPTH || end - start < SHORTEST_PART) return
    const part = text.slice(start, end)
    const decoded = encoding && decode(part, encoding)
    const inner = decoded?.text ?? part
    if (!mayHoldSecret(inner)) return
    const placeOf = (index: number): number => start + (decoded?.offsets[index] ?? index)
    findSecrets(inner, isSensitive, (from, to) => mark(placeOf(from), placeOf(to)), depth + 1)
  }
  const scan = { mark, isSensitive, within }
  for (const [mayApply, find] of RULES) if (mayApply.test(text)) find(text, scan)
}

/** A URL or JSON inside a query parameter, and JSON or XML inside an HTML page. */
function findInEncoded(text: string, scan: Scan): void {
  for (const { 0: run, index } of matchesOf(text, /[^\s&?"<>]{8,}/g)) {
    const name = /^[\w.-]*=/.exec(run)?.[0] ?? ''
    if (run.includes(':\\/')) scan.within(index, index + run.length, 'backslash')
    else if (/%[2-7]|%EF%BC/.test(run))
      scan.within(index + name.length, index + run.length, 'percent')
  }
  if (/&(?:quot|lt|#\w{2,3});/.test(text)) scan.within(0, text.length, 'entity')
}

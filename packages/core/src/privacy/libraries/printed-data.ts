import { type Fields, put } from '../../support/values'
import { decode } from '../text/escapes'
import { matchFrom, textAt } from '../text/scan'

/** A value as JSON or `util.inspect` wrote it, with its place in the text. */
export interface Printed {
  readonly value: unknown
  readonly start: number
  end: number
  /** Its place in the object or array that holds it. */
  key: string | number
  /** Of an object or an array. */
  readonly parts?: Printed[]
  /** Of a string: what follows the quote at `start`, with its escapes. */
  readonly content?: string
}

/** An object, a list of strings, or a lone string that has escapes in it. */
const START =
  /(?:\[\s{0,40})?\{\s{0,40}["']?[\w$.-]{1,100}["']?:|\[\s{0,40}"|(?<![^\s=(:])"(?=[^"\\\n]*\\["n])/g
const STRING = String.raw`"(?:[^"\\\n]|\\.)*(?:"|$)|'(?:[^'\\\n]|\\.)*(?:'|$)|\x60(?:[^\x60\\\n]|\\.)*(?:\x60|$)`
const LONE_STRING = new RegExp(`${STRING}|"`, 'y')
/** Its groups are a string, a bare word, and the colon after a key. Naming them would slow it. */
const TOKEN = new RegExp(
  [
    String.raw`[{}[\]]`,
    // An inspected error is its stack, which may hold any sign, and then its fields.
    String.raw`(?<=: |  )\w{0,60}(?:[Ee]rror|Exception)(?: \[\w+\])?: [\s\S]*?(?= \{\n|,\n|\n *[}\]]|$)`,
    String.raw`(?=\S)(?<=[:,[{]\s{0,80})(?:(${STRING})|([\w$.+-]+))(:)?`,
  ].join('|'),
  'g',
)
const AFTER_CLASS = / ?[{[(]/y
const MAX_DEPTH = 30
const WORDS = new Map<string, unknown>([
  ['null', null],
  ['true', true],
  ['false', false],
  ['undefined', undefined],
])

/** Finds the objects and arrays that a text prints. They may be cut short, or not be data at all. */
export function readPrintedData(text: string): Printed[] {
  const found: Printed[] = []
  let start = matchFrom(text, START, 0)
  while (start) {
    const { index } = start
    const string = textAt(text, index, LONE_STRING)
    const printed = string ? stringOf(string, index) : readContainer(text, index, 0)
    found.push(printed)
    start = matchFrom(text, START, printed.end)
  }
  return found
}

function readContainer(text: string, start: number, depth: number): Printed {
  const value: Fields | unknown[] = text[start] === '[' ? [] : {}
  const parts: Printed[] = []
  const container: Printed = { value, start, end: start + 1, key: 0, parts }
  let key: string | undefined
  while (depth <= MAX_DEPTH) {
    const token = matchFrom(text, TOKEN, container.end)
    container.end = token ? token.index + token[0].length : text.length
    if (!token || token[0] === '}' || token[0] === ']') break
    const part = partOf(text, token, depth)
    if (!part) continue
    if (token[3]) {
      key = String(part.value)
      continue
    }
    container.end = part.end
    if (Array.isArray(value)) part.key = value.push(part.value) - 1
    else if (key === undefined) continue
    else {
      part.key = key
      put(value, key, part.value)
    }
    parts.push(part)
    key = undefined
  }
  return container
}

/** An error's stack is no part, and nor is the name of a class before its fields. */
function partOf(text: string, token: RegExpExecArray, depth: number): Printed | undefined {
  const { 0: whole, 1: string, 2: bare, 3: colon, index: start } = token
  if (whole === '{' || whole === '[') return readContainer(text, start, depth + 1)
  if (string) return stringOf(string, start)
  const end = start + whole.length
  if (!bare || (!colon && textAt(text, end, AFTER_CLASS))) return undefined
  return { value: WORDS.has(bare) ? WORDS.get(bare) : bare, start, end, key: 0 }
}

function stringOf(written: string, start: number): Printed {
  const isClosed = written.length > 1 && written.endsWith(written.charAt(0))
  const content = written.slice(1, isClosed ? -1 : undefined)
  const value = content.includes('\\') ? decode(content, 'backslash').text : content
  return { value, start, end: start + written.length, key: 0, content }
}

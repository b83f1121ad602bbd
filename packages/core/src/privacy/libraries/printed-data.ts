import { type Fields, put } from '../../support/values'
import { decode } from '../text/escapes'
import { matchFrom, spanOf } from '../text/scan'

/** A value as JSON or `util.inspect` wrote it, with its place in the text. */
export interface Printed {
  readonly value: unknown
  readonly start: number
  end: number
  /** Of an object or an array. */
  readonly parts?: [key: string, part: Printed][]
  /** Of a string: what follows the quote at `start`, with its escapes. */
  readonly content?: string
}

/** An object, a list of strings, or a lone string that has escapes in it. */
const START =
  /(?:\[\s{0,40})?\{\s{0,40}["']?[\w$.-]{1,100}["']?:|\[\s{0,40}"|(?<![^\s=(:])"(?=[^"\\\n]*\\["n])/g
const STRING = String.raw`"(?:[^"\\\n]|\\.)*(?:"|$)|'(?:[^'\\\n]|\\.)*(?:'|$)|\x60(?:[^\x60\\\n]|\\.)*(?:\x60|$)`
const LONE_STRING = new RegExp(`(?<string>${STRING})|"`, 'y')
const TOKEN = new RegExp(
  [
    String.raw`(?<open>[{[])|(?<close>[}\]])`,
    // An inspected error is its stack, which may hold any sign, and then its fields.
    String.raw`(?<=: |  )\w{0,60}(?:[Ee]rror|Exception)(?: \[\w+\])?: [\s\S]*?(?= \{\n|,\n|\n *[}\]]|$)`,
    String.raw`(?=\S)(?<=[:,[{]\s{0,80})(?:(?<string>${STRING})|(?<bare>[\w$.+-]+))(?<isKey>:)?`,
  ].join('|'),
  'g',
)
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
    const string = matchFrom(text, LONE_STRING, start.index)
    const printed = string ? scalarOf(string) : readContainer(text, start.index, 0)
    found.push(printed)
    start = matchFrom(text, START, printed.end)
  }
  return found
}

function readContainer(text: string, start: number, depth: number): Printed {
  const isList = text[start] === '['
  const parts: [string, Printed][] = []
  const container: Printed = { value: isList ? [] : {}, start, end: start + 1, parts }
  let key: string | undefined
  for (;;) {
    const token = depth > MAX_DEPTH ? null : matchFrom(text, TOKEN, container.end)
    if (!token) return Object.assign(container, depth > MAX_DEPTH ? {} : { end: text.length })
    const { open, close, string, bare, isKey } = token.groups ?? {}
    const part = open ? readContainer(text, token.index, depth + 1) : scalarOf(token)
    container.end = part.end
    if (close) return container
    // The name of a class stands before its fields.
    const isClass = bare !== undefined && /^ ?[{[(]/.test(text.slice(part.end, part.end + 2))
    if (isKey) key = String(part.value)
    else if ((open ?? string ?? bare) !== undefined && !isClass && (isList || key !== undefined)) {
      const name = isList ? String(parts.length) : (key as string)
      parts.push([name, part])
      put(container.value as Fields, name, part.value)
      key = undefined
    }
  }
}

function scalarOf(token: RegExpExecArray): Printed {
  const [start, end] = spanOf(token)
  const { string, bare = '' } = token.groups ?? {}
  if (string === undefined) return { value: WORDS.has(bare) ? WORDS.get(bare) : bare, start, end }
  const isClosed = string.length > 1 && string.endsWith(string.charAt(0))
  const content = string.slice(1, isClosed ? -1 : undefined)
  const value = content.includes('\\') ? decode(content, 'backslash').text : content
  return { value, start, end, content }
}

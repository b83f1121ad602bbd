import type { Span } from '../spans'

/** Where a stack begins, and the message before it ends. */
const FIRST_FRAME = /\n {2,8}at /g

/** The first match of a global pattern from `index` on, or that of a sticky one at `index`. */
export function matchFrom(text: string, pattern: RegExp, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

export function spanOf({ index, 0: matched }: RegExpExecArray): Span {
  return [index, index + matched.length]
}

/** Tells where the message around an index ends. Asked in rising order, it reads the text once. */
export function messageEnds(text: string): (index: number) => number {
  let end = -1
  return (index) => {
    if (end < index) end = matchFrom(text, FIRST_FRAME, index)?.index ?? text.length
    return end
  }
}

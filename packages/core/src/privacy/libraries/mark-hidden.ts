import { type Mark, REDACTED } from '../spans'
import type { Decoded } from '../text/escapes'

/**
 * Marks the parts of an encoded text that `hidden`, its decoded and hidden form, no longer has.
 * Where the two cannot be matched, the rest is marked.
 */
export function markHidden(
  { text, offsets }: Decoded,
  start: number,
  hidden: string,
  mark: Mark,
): void {
  if (hidden === text) return
  const markDecoded: Mark = (from, to) =>
    mark(start + (offsets[from] as number), start + (offsets[to] as number))
  const [first = '', ...pieces] = hidden.split(REDACTED)
  let index = text.startsWith(first) ? first.length : 0
  for (const [count, piece] of pieces.entries()) {
    const isLast = count === pieces.length - 1
    const next = isLast ? text.length - piece.length : text.indexOf(piece, index + 1)
    if (next < index || !text.startsWith(piece, next)) break
    markDecoded(index, next)
    index = next + piece.length
  }
  markDecoded(index, text.length)
}

import { attempt } from '../../support/values'

/** Text without its escapes, and for each place in it the place that it came from. */
export interface Decoded {
  readonly text: string
  readonly offsets: readonly number[]
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' }

const ENCODINGS = {
  // One character's bytes. A plus is a space only after punctuation, since tokens hold pluses too.
  percent: [
    /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|(?<=%3A|%2C)\+/gi,
    (bytes) => (bytes === '+' ? ' ' : (attempt(() => decodeURIComponent(bytes)) ?? bytes)),
  ],
  backslash: [
    /\\(?:u[\da-fA-F]{4}|[nrt"'`/\\])/g,
    (written) =>
      written.length > 2
        ? String.fromCharCode(Number.parseInt(written.slice(2), 16))
        : (CONTROLS[written.charAt(1)] ?? written.charAt(1)),
  ],
  entity: [
    /&(?:quot|apos|lt|gt|amp|#\d\d|#x[\da-f]{2});/g,
    (entity) => ENTITIES[entity.slice(1, -1)] ?? String.fromCharCode(+`0${entity.slice(2, -1)}`),
  ],
} satisfies Record<string, [RegExp, (written: string) => string]>

export type Encoding = keyof typeof ENCODINGS

/** A malformed escape stays as it is. */
export function decode(text: string, encoding: Encoding): Decoded {
  const [pattern, characterOf] = ENCODINGS[encoding]
  const offsets: number[] = []
  let next = 0
  const plain = text.replace(pattern, (written: string, index: number) => {
    const character = characterOf(written)
    while (next < index) offsets.push(next++)
    for (let unit = 0; unit < character.length; unit++) offsets.push(index + unit)
    next = index + written.length
    return character
  })
  while (next <= text.length) offsets.push(next++)
  return { text: plain, offsets }
}

import { type Fields, isObject, read } from '../../support/values'
import { CUT } from '../cut'
import { hideMarked, type Mark, REDACTED } from '../spans'
import { decode } from '../text/escapes'
import { matchesOf } from '../text/scan'
import { findDatabaseValues } from './database/database-text'
import { findGraphqlSecrets } from './graphql/graphql-text'
import { withoutLibraryData } from './library-data'
import type { LibraryRules } from './library-rules'
import { markHidden } from './mark-hidden'
import { mayBeLibraryText } from './may-be-library-text'
import { type Printed, readPrintedData } from './printed-data'
import { findRejectedValues } from './validation/validator-phrases'

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour begins with the escape character
const COLOUR = /\x1b\[[\d;]{0,20}m/g
const WORD = /[^\s?]{16,}/g
const IS_ENCODED = /%[2-7]|(?:^|&)query=/
const PARAMETER = /([\w.-]{1,40}=)?([^&]+)/g
/** How many times text may have been put into a string or a URL. */
const MAX_ENCODINGS = 3

/** Runs on each string that is sent, after it was cut and before it is scrubbed. */
export function hideLibraryText(text: string, rules: LibraryRules, encodings = 0): string {
  // Loggers colour each word of a statement.
  const plain = text.includes('\x1b') ? text.replace(COLOUR, '') : text
  if (encodings > MAX_ENCODINGS || !mayBeLibraryText(plain)) return text
  const hidden = hideMarked(plain, (mark) => new TextReader(plain, rules, encodings, mark).read())
  return hidden === plain ? text : hidden
}

/** What is hidden in an object is hidden where the object is printed, or is a URL's parameters. */
class TextReader {
  readonly #strings: Printed[] = []

  constructor(
    private readonly text: string,
    private readonly rules: LibraryRules,
    private readonly encodings: number,
    private readonly mark: Mark,
  ) {}

  read(): void {
    const { text, rules, mark } = this
    for (const printed of readPrintedData(text)) this.#readPrinted(printed, printed.value)
    for (const { 0: word, index } of matchesOf(text, WORD)) {
      if (IS_ENCODED.test(word)) this.#readParameters(word, index)
    }
    const prose = this.#prose()
    if (!rules.queryBindings) findDatabaseValues(text, prose, mark)
    findRejectedValues(prose, rules, mark)
    findGraphqlSecrets(text, prose, rules, mark)
  }

  /** @param sent What the object that holds it would send in its place. */
  #readPrinted(printed: Printed, sent: unknown): void {
    const { value, parts, content, start, end } = printed
    if (content !== undefined) {
      this.#strings.push(printed)
      const hidden = this.#hideInner(sent)
      if (hidden !== value) markHidden(decode(content, 'backslash'), start + 1, hidden, this.mark)
    } else if (parts && isObject(sent)) {
      const fields = Array.isArray(sent) ? sent : this.#revise(this.#withLostPath(sent, end))
      for (const part of parts) {
        // Of a key that is repeated, the object has only the last value.
        const isAsPrinted = fields === value || read(value, part.key) !== part.value
        this.#readPrinted(part, isAsPrinted ? part.value : read(fields, part.key))
      }
    } else if (sent !== value) this.mark(start, end)
  }

  #readParameters(parameters: string, start: number): void {
    const found = Array.from(matchesOf(parameters, PARAMETER), (parameter) => {
      const { 1: label = '', 2: value = '', index } = parameter
      const content = decode(value.replaceAll('+', ' '), 'percent')
      return { name: label.slice(0, -1), content, start: start + index + label.length }
    })
    const given = Object.fromEntries(found.map(({ name, content }) => [name, content.text]))
    const sent = this.#revise(given)
    for (const { name, content, start } of found) {
      const value = content.text === given[name] ? sent[name] : content.text
      markHidden(content, start, this.#hideInner(value), this.mark)
    }
  }

  /** Zod writes the value before the path, which a cut may have taken. */
  #withLostPath(fields: Fields, end: number): Fields {
    const isCut = end === this.text.length && this.text.endsWith(CUT)
    return isCut && 'received' in fields ? { ...fields, path: CUT, kind: CUT } : fields
  }

  #revise(fields: Fields): Fields {
    return withoutLibraryData(fields, Object.keys(fields), this.rules)
  }

  #hideInner(sent: unknown): string {
    return typeof sent === 'string'
      ? hideLibraryText(sent, this.rules, this.encodings + 1)
      : REDACTED
  }

  /** The text with those strings blanked that were read without their escapes. */
  #prose(): string {
    let prose = ''
    for (const { start, end } of this.#strings) {
      prose += this.text.slice(prose.length, start + 1).padEnd(end - 1 - prose.length, '_')
    }
    return prose + this.text.slice(prose.length)
  }
}

import { isAbsolute, realpathSync } from '../support/builtins'
import { readRegularFile } from '../support/regular-file'
import { attempt } from '../support/values'
import { isNetworkPath } from './folders'

export const SOURCE_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/i
const MAX_SOURCE_BYTES = 8 * 1024 * 1024
const INLINE_MAP = /(# sourceMappingURL=)data:.*/
const LINES_AROUND = 3
// Longer than the 200 characters that are sent, so that the redactor sees a secret on the edge whole.
const MAX_LINE_LENGTH = 1000

/**
 * A stack is only text, and anybody who can shape an error can name any file in it. So a file is
 * read only if it is a regular one whose real name, past any link, has the expected ending.
 */
export function readGuarded(path: string, ending: RegExp, maxBytes: number): string | undefined {
  if (!isAbsolute(path) || isNetworkPath(path) || !ending.test(path)) return undefined
  const real = attempt(() => realpathSync.native(path))
  if (!real || !ending.test(real)) return undefined
  return attempt(() =>
    readRegularFile(real, maxBytes)
      ?.toString()
      .replace(/^\uFEFF/, ''),
  )
}

export function readSource(path: string): string | undefined {
  return readGuarded(path, SOURCE_FILE, MAX_SOURCE_BYTES)
}

/** The lines around one line, keyed by their numbers. */
export function codeAround(source: string, lineNumber: number): Record<string, string> | undefined {
  const code: Record<string, string> = {}
  let start = 0
  for (let line = 1; line <= lineNumber + LINES_AROUND && start < source.length; line++) {
    const newline = source.indexOf('\n', start)
    const end = newline < 0 ? source.length : newline
    if (line >= lineNumber - LINES_AROUND) {
      const text = source.slice(start, Math.min(end, start + MAX_LINE_LENGTH)).replace(/\r$/, '')
      // An inline source map is the whole file again, in base64 that no redactor can read.
      code[line] = text.replace(INLINE_MAP, '$1')
    }
    start = end + 1
  }
  return lineNumber in code ? code : undefined
}

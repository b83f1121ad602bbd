import { fileURLToPath, pathToFileURL } from '../support/builtins'
import { attempt } from '../support/values'
import { findMapping } from './mappings'
import { readGuarded, SOURCE_FILE } from './source-files'

export interface OriginalPosition {
  file: string
  lineNumber: number
  columnNumber: number
}

interface Payload {
  mappings: string
  sources: string[]
  sourceRoot?: string
  sourcesContent?: (string | null)[]
}

const MAX_MAP_BYTES = 16 * 1024 * 1024
const COMMENT = '//# sourceMappingURL='

/** A compiled file's source map, from beside it or inside it. Nothing is fetched. */
export class SourceMap {
  /** The length of the map's text, as a measure of the memory that it takes. */
  readonly size: number
  readonly #payload: Payload

  private constructor(
    json: string,
    private readonly base: URL,
  ) {
    this.size = json.length
    this.#payload = JSON.parse(json)
  }

  static of(file: string, source: string): SourceMap | undefined {
    const start = source.lastIndexOf(COMMENT)
    if (start < 0 || (start > 0 && !/\s|;/.test(source.charAt(start - 1)))) return undefined
    const reference =
      source
        .slice(start + COMMENT.length)
        .split('\n', 1)[0]
        ?.trim() ?? ''
    return attempt(() => {
      const base = pathToFileURL(file)
      if (reference.startsWith('data:')) return new SourceMap(decodeInline(reference), base)
      const url = new URL(reference, base)
      const json = readGuarded(fileURLToPath(url), /\.map$/i, MAX_MAP_BYTES)
      return json === undefined ? undefined : new SourceMap(json, url)
    })
  }

  originalOf(lineNumber: number, columnNumber = 1): OriginalPosition | undefined {
    return attempt(() => {
      const { mappings, sources } = this.#payload
      const found = findMapping(mappings, lineNumber - 1, columnNumber - 1)
      if (!found) return undefined
      const file = this.#pathOf(sources[found.source] as string)
      return { file, lineNumber: found.line + 1, columnNumber: found.column + 1 }
    })
  }

  /** The text of an original file, when the map carries it. */
  contentOf(file: string): string | undefined {
    if (!SOURCE_FILE.test(file)) return undefined
    return attempt(() => {
      const index = this.#payload.sources.findIndex((source) => this.#pathOf(source) === file)
      return this.#payload.sourcesContent?.[index]?.replace(/^\uFEFF/, '')
    })
  }

  #pathOf(source: string): string {
    // webpack names its sources relative to the folder that it built, the parent of its output.
    const bundled = source.replace(/^webpack:\/\/[^/]*\//, '../')
    const root = this.#payload.sourceRoot?.replace(/(?<=.)\/?$/, '/') ?? ''
    const url = new URL(root + bundled, this.base)
    return url.protocol === 'file:' ? fileURLToPath(url) : source
  }
}

function decodeInline(reference: string): string {
  const comma = reference.indexOf(',')
  const data = reference.slice(comma + 1)
  const isBase64 = reference.slice(0, comma).endsWith(';base64')
  return isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)
}

import { fileURLToPath, pathToFileURL } from '../support/builtins'
import { attempt } from '../support/values'
import { findMapping } from './mappings'
import { readGuarded } from './source-files'

/** An original file, as a map names it. */
export interface Source {
  readonly name: string
  /** The map's `sourceRoot`. */
  readonly root: string
  /** The file that holds the map, to which a name is relative. */
  readonly mapFile: string
  readonly content: string | undefined
}

export interface OriginalPosition {
  source: Source
  lineNumber: number
  columnNumber: number
}

interface Payload {
  mappings?: string
  sources?: (string | null)[]
  sourceRoot?: string
  sourcesContent?: (string | null)[]
  sections?: { offset: { line: number; column: number }; map: Payload }[]
}

/** The part of a map that starts at a position. A plain map has one, and an index map many. */
interface Section {
  readonly line: number
  readonly column: number
  readonly mappings: string
  readonly sources: readonly Source[]
}

const MAX_MAP_BYTES = 32 * 1024 * 1024
/** Next.js copies its server into this folder, and leaves most of the maps behind. */
const STANDALONE = /\.next[\\/]standalone[\\/](?:.*[\\/])?(?=\.next[\\/])/
const COMMENT = '//# sourceMappingURL='

/** A compiled file's source map, from beside it or inside it. Nothing is fetched. */
export class SourceMap {
  /** The length of the map's text, as a measure of the memory that it takes. */
  readonly size: number
  readonly #sections: readonly Section[]

  private constructor(json: string, mapFile: string) {
    this.size = json.length
    this.#sections = sectionsOf(JSON.parse(json), mapFile, 0, 0)
  }

  /** @param code The compiled file's text, unless it is missing or too large to read. */
  static of(file: string, code = ''): SourceMap | undefined {
    const reference = referenceIn(code)
    const read = (path: string): SourceMap | undefined => {
      const json =
        readMap(path) ?? (STANDALONE.test(path) ? readMap(path.replace(STANDALONE, '')) : undefined)
      return json === undefined ? undefined : new SourceMap(json, path)
    }
    const named = attempt(() => {
      if (!reference) return undefined
      if (reference.startsWith('data:')) return new SourceMap(decodeInline(reference), file)
      return read(fileURLToPath(new URL(reference, pathToFileURL(file))))
    })
    // A build may leave the comment out, or point it at a server, and still write the map.
    const map = named ?? attempt(() => read(`${file}.map`))
    return map && map.#sections.length > 0 ? map : undefined
  }

  get sources(): Source[] {
    return this.#sections.flatMap((section) => section.sources)
  }

  originalOf(lineNumber: number, columnNumber = 1): OriginalPosition | undefined {
    const [line, column] = [lineNumber - 1, columnNumber - 1]
    const section = this.#sections.findLast(
      (each) => each.line < line || (each.line === line && each.column <= column),
    )
    if (!section) return undefined
    const indent = section.line === line ? section.column : 0
    const found = findMapping(section.mappings, line - section.line, column - indent)
    const source = found && section.sources[found.source]
    if (!found || !source?.name) return undefined
    return { source, lineNumber: found.line + 1, columnNumber: found.column + 1 }
  }
}

function readMap(path: string): string | undefined {
  return readGuarded(path, /\.map$/i, MAX_MAP_BYTES)
}

function sectionsOf(payload: Payload, mapFile: string, line: number, column: number): Section[] {
  const { sections, mappings, sources = [], sourceRoot, sourcesContent } = payload
  if (sections) {
    return sections.flatMap(({ offset, map }) =>
      sectionsOf(map, mapFile, line + offset.line, offset.column + (offset.line ? 0 : column)),
    )
  }
  if (typeof mappings !== 'string') return []
  const root = String(sourceRoot ?? '')
  const sourceOf = (name: string | null, index: number): Source => {
    const content = sourcesContent?.[index]?.replace(/^\uFEFF/, '')
    return { name: String(name ?? ''), root, mapFile, content }
  }
  return [{ line, column, mappings, sources: sources.map(sourceOf) }]
}

function referenceIn(code: string): string | undefined {
  const start = code.lastIndexOf(COMMENT)
  if (start < 0 || (start > 0 && !/[\s;})]/.test(code.charAt(start - 1)))) return undefined
  return code
    .slice(start + COMMENT.length)
    .split('\n', 1)[0]
    ?.trim()
}

function decodeInline(reference: string): string {
  const comma = reference.indexOf(',')
  const data = reference.slice(comma + 1)
  const isBase64 = reference.slice(0, comma).endsWith(';base64')
  return isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)
}

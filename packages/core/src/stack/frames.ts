import { BoundedCache } from '../support/bounded-cache'
import type { Pattern } from '../support/pattern'
import { detach } from '../support/values'
import { compiledCandidates } from './compiled-files'
import { isAbsolutePath, isDependency, Project } from './project'
import { codeAround, readSource, SOURCE_FILE } from './source-files'
import { SourceMap } from './source-map'
import { parseFrame } from './stack-parser'

export interface StackSettings {
  projectRoot: Pattern
  /** The prefix to cut from file names. The project root by default. */
  stripPath: Pattern | undefined
  sendCode: boolean
}

export interface Stackframe {
  file: string
  lineNumber: number
  columnNumber?: number
  method: string
  inProject?: boolean
  /** Source lines by their numbers. */
  code?: Record<string, string>
}

interface SourceFile {
  readonly text: string | undefined
  readonly map: SourceMap | undefined
}

const MAX_CACHED_CHARACTERS = 32 * 1024 * 1024
const MAX_CACHED_FRAMES = 2000
const ENTRY_OVERHEAD = 4096

/** Turns a stack's lines into frames: mapped to their originals, shortened, and with code. */
export class FrameResolver {
  readonly #project: Project
  readonly #files = new BoundedCache<SourceFile>(MAX_CACHED_CHARACTERS)
  readonly #frames = new BoundedCache<Stackframe>(MAX_CACHED_FRAMES)

  constructor(private readonly settings: StackSettings) {
    this.#project = new Project(settings.projectRoot, settings.stripPath)
  }

  /** The frame is the caller's own to change. */
  resolve(line: string): Stackframe {
    let frame = this.#frames.get(line)
    if (!frame) {
      const key = detach(line)
      frame = this.#frames.set(key, this.#build(key))
    }
    return { ...frame, code: frame.code && { ...frame.code } }
  }

  #build(line: string): Stackframe {
    const site = parseFrame(line)
    const hasFile = isAbsolutePath(site.file) && site.lineNumber > 0
    const map = hasFile ? this.#open(site.file).map : undefined
    const { file, lineNumber, columnNumber } =
      map?.originalOf(site.lineNumber, site.columnNumber) ?? site
    return {
      file: this.#project.shorten(file),
      lineNumber,
      columnNumber,
      method: site.method,
      inProject: this.#project.contains(file),
      code: hasFile && this.settings.sendCode ? this.#code(file, lineNumber, map) : undefined,
    }
  }

  #code(file: string, lineNumber: number, map: SourceMap | undefined): Stackframe['code'] {
    const text = map?.contentOf(file) ?? this.#open(file).text
    const code = text === undefined ? undefined : codeAround(text, lineNumber)
    // A copy, because slices would keep their whole file in memory after it has left the cache.
    return code && JSON.parse(JSON.stringify(code))
  }

  #open(path: string): SourceFile {
    const cached = this.#files.get(path)
    if (cached) return cached
    const file = load(path)
    const text = file.text ?? undeployedOriginal(path)
    const weight = ENTRY_OVERHEAD + (text?.length ?? 0) + (file.map?.size ?? 0)
    return this.#files.set(path, { text, map: file.map }, weight)
  }
}

function load(path: string): SourceFile {
  const text = readSource(path)
  // Dependencies are shown as installed: their maps are many, and seldom worth the time to parse.
  const map = text === undefined || isDependency(path) ? undefined : SourceMap.of(path, text)
  return { text, map }
}

function undeployedOriginal(path: string): string | undefined {
  if (!process.sourceMapsEnabled || isDependency(path) || !SOURCE_FILE.test(path)) return undefined
  for (const compiled of compiledCandidates(path)) {
    const content = load(compiled).map?.contentOf(path)
    if (content !== undefined) return content
  }
  return undefined
}

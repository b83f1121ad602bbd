import { realpathSync, resolve } from '../support/builtins'
import type { Pattern } from '../support/pattern'
import { attempt } from '../support/values'

const ABSOLUTE = /^(?:[A-Za-z]:)?[\\/]/
const DEPENDENCY = /(?:^|[\\/])node_modules[\\/]/

type Stripper = (file: string) => string | undefined

export function isAbsolutePath(file: string): boolean {
  return ABSOLUTE.test(file)
}

export function isDependency(file: string): boolean {
  return DEPENDENCY.test(file)
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase())
}

/** Node reports real paths, while a root such as `/srv/current` is often a link. */
function spellings(folder: string): string[] {
  const absolute = isAbsolutePath(folder) && !folder.includes('..') ? folder : resolve(folder)
  return [absolute, attempt(() => realpathSync(absolute)) ?? absolute]
}

function stripper(prefix: Pattern | undefined): Stripper {
  if (prefix === undefined) return () => undefined
  if (typeof prefix !== 'string') {
    return (file) => {
      const match = prefix.exec(file)
      if (match?.index !== 0) return undefined
      return withSlashes(file.slice(match[0].length)).replace(/^\//, '')
    }
  }
  const folders = spellings(prefix).map((folder) => withSlashes(folder).replace(/\/?$/, '/'))
  return (file) => {
    const path = withSlashes(file)
    const folder = folders.find((each) => path.startsWith(each))
    return folder === undefined ? undefined : path.slice(folder.length)
  }
}

/** Tells the application's files from its dependencies', and shortens their names. */
export class Project {
  readonly #withinRoot: Stripper
  readonly #stripped: Stripper

  constructor(root: Pattern | undefined, stripPath?: Pattern) {
    this.#withinRoot = stripper(root)
    this.#stripped = stripper(stripPath)
  }

  contains(file: string): boolean {
    const relative = this.#withinRoot(file)
    return relative !== undefined && !isDependency(relative)
  }

  shorten(file: string): string {
    return this.#stripped(file) ?? this.#withinRoot(file) ?? file
  }
}

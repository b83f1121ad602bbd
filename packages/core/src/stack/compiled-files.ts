import { dirname, join, parse, readdirSync, realpathSync } from '../support/builtins'
import { entryScript } from '../support/entry-script'
import { attempt } from '../support/values'

const MAX_ENTRIES = 5000
const MAX_CANDIDATES = 50
const SCRIPT = /\.[cm]?js$/
const SKIPPED_FOLDER = /^(?:\.(?!next$)|node_modules$)/

/**
 * With `--enable-source-maps` a stack names only the original file, and not the compiled one whose
 * map can say more. This lists the scripts that may be that one.
 */
export class CompiledFiles {
  #scripts: string[] | undefined

  constructor(private readonly projectFolder: string | undefined) {}

  /** Likeliest first: files of the same name, the entry point, which may be a bundle, and chunks. */
  candidatesFor(original: string): string[] {
    const entry = entryScript() ?? ''
    // `node .` names a folder, and the entry point of a hosted function is not the project's.
    this.#scripts ??= scriptsIn([entry, entry && dirname(entry), this.projectFolder])
    const named = (file: string): string[] => {
      const { name } = parse(file)
      return this.#scripts?.filter((script) => parse(script).name === name) ?? []
    }
    const namesakes = named(original).sort((a, b) => likeness(b, original) - likeness(a, original))
    const ranked = new Set([...namesakes, ...named(entry), ...this.#scripts])
    return [...ranked].slice(0, MAX_CANDIDATES)
  }
}

/** How many folders two paths end in alike. Output keeps the folders of its sources. */
function likeness(one: string, other: string): number {
  const foldersOf = (path: string): string[] => dirname(path).split(/[\\/]/).reverse()
  const others = foldersOf(other)
  return [...foldersOf(one), null].findIndex((folder, index) => folder !== others[index])
}

function scriptsIn(roots: readonly (string | undefined)[]): string[] {
  const scripts: string[] = []
  const visited = new Set<string>()
  let seen = 0
  for (const root of roots) {
    const folders = (root && attempt(() => [realpathSync(root)])) || []
    for (const folder of folders) {
      if (visited.has(folder)) continue
      visited.add(folder)
      for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
        if (++seen > MAX_ENTRIES) return scripts
        const path = join(folder, entry.name)
        if (SCRIPT.test(entry.name)) scripts.push(path)
        else if (entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) folders.push(path)
      }
    }
  }
  return scripts
}

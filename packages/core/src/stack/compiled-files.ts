import { dirname, join, parse, readdirSync, realpathSync } from '../support/builtins'

const MAX_ENTRIES = 5000

/**
 * With `--enable-source-maps` a stack names only the original file. When that was not deployed, its
 * text may still be in a map; these are the compiled files that could lead to it: the entry point,
 * which may be a bundle, and files of the same name below it.
 */
export function* compiledCandidates(original: string): Generator<string> {
  const [, entryPoint] = process.argv
  if (!entryPoint) return
  const { name } = parse(original)
  try {
    const folders = [realpathSync(dirname(entryPoint))]
    const mainName = parse(entryPoint).name
    let seen = 0
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (++seen > MAX_ENTRIES) return
        const path = join(folder, entry.name)
        const stem = /^(.*)\.[cm]?js$/.exec(entry.name)?.[1]
        if (stem === name || (stem === mainName && folder === folders[0])) yield path
        else if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
          folders.push(path)
      }
    }
  } catch {
    // An unreadable folder only means that the frame goes without code.
  }
}

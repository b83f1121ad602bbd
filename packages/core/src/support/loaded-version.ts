import { attempt } from './values'

/**
 * The version of a CommonJS package whose entry is in its `lib` folder. It looks among loaded
 * modules, as resolving the name could find another copy, or none.
 */
export function loadedVersion(
  entryFile: RegExp,
  isWanted: (exports: unknown) => boolean,
): string | undefined {
  const { createRequire } = process.getBuiltinModule('node:module')
  return attempt(() => {
    const entry = Object.entries(createRequire(process.execPath).cache).find(
      ([file, loaded]) => entryFile.test(file) && isWanted(loaded?.exports),
    )
    return entry && createRequire(entry[0])('../package.json').version
  })
}

import { shareTypes } from '../../scripts/share-types.mjs'
import { library } from '../../tsdown.base.ts'

// Each file costs time at start, so all that the entry points share is one file. Declarations
// pass through the bundler as stand-in code, which must not end up in that file.
const codeSplitting = { groups: [{ name: 'core', minShareCount: 2, test: /(?<!\.d)\.ts$/ }] }

// One character beyond ASCII makes V8 decode the whole file slowly, and keep it at twice the size.
const escapeOf = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (/\.[cm]js$/.test(file.fileName)) file.code = file.code.replace(/[^\0-~]/g, escapeOf)
    }
  },
}

export default {
  ...library(['src/index.ts', 'src/register.ts', 'src/internal.ts', 'src/edge.ts']),
  plugins: [asciiOnly],
  // The code is installed twice, so it goes without comments. The types keep theirs.
  outputOptions: (options, _format, { cjsDts }) =>
    cjsDts ? options : { ...options, comments: false, codeSplitting },
  onSuccess: () => ['dist/index', 'dist/internal'].forEach(shareTypes),
}

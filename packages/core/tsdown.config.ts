import { shareTypes } from '../../scripts/share-types.mjs'
import { library } from '../../tsdown.base.ts'

// Each file costs time at start, so all that the entry points share is one file.
const codeSplitting = { groups: [{ name: 'core', minShareCount: 2 }] }

export default {
  ...library(['src/index.ts', 'src/register.ts', 'src/internal.ts', 'src/edge.ts']),
  // The code is installed twice, so it goes without comments. The types keep theirs.
  outputOptions: (options, _format, { cjsDts }) =>
    cjsDts ? options : { ...options, comments: false, codeSplitting },
  onSuccess: () => ['dist/index', 'dist/internal'].forEach(shareTypes),
}

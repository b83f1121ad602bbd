import { defaultAsModule } from '../../scripts/default-as-module.mjs'
import { library } from '../../tsdown.base.ts'

const plugins = ['express', 'koa', 'restify', 'hono', 'aws-lambda'].map((name) => `plugin-${name}`)
const entries = ['index', ...plugins]
// Each file costs time at start, so all the code that the entry points share is one file.
const isCode = (id: string): boolean => !/\.d\.[cm]?ts$/.test(id)
const codeSplitting = { groups: [{ name: 'shared', minShareCount: 2, test: isCode }] }

export default {
  ...library(entries.map((name) => `src/${name}.ts`)),
  cjsDefault: false,
  // The little that is used of the Express adapter is built in, so that nobody has to install Express.
  deps: { neverBundle: ['express', 'koa', 'restify'] },
  outputOptions: (options, _format, { cjsDts }) =>
    cjsDts ? options : { ...options, comments: false, codeSplitting, exports: 'named' },
  onSuccess: () => entries.map((name) => `dist/${name}`).forEach(defaultAsModule),
}

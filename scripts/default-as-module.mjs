import { appendFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'

/**
 * Makes `require` give an entry point's default export, as Bugsnag's packages do, and gives the ES
 * module the declarations of its CommonJS twin, as `shareTypes` does for the other entry points.
 * @param {string} entry The built entry point, without its extension.
 */
export function defaultAsModule(entry) {
  appendFileSync(`${entry}.cjs`, '\nmodule.exports = module.exports.default;\n')
  const twin = `'./${basename(entry)}.cjs'`
  const lines = [
    `import twin = require(${twin})`,
    `export * from ${twin}`,
    'declare const main: typeof twin.default',
    'export default main',
  ]
  writeFileSync(`${entry}.d.mts`, `${lines.join('\n')}\n`)
}

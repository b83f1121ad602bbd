import { readFileSync, writeFileSync } from 'node:fs'
import { chart } from './chart.mjs'
import { tables } from './tables.mjs'

const inDocs = (name) => new URL(`../../docs/${name}`, import.meta.url)
const FIGURES = /(?<=<!-- figures -->\n).*(?=<!-- \/figures -->)/s

export function publish(runs, hardware, flags) {
  const figures = [
    `Measured on ${hardware}, by \`npm run bench -- ${flags.join(' ')}\`.`,
    ...runs.map(tables),
  ].join('\n\n')
  const page = readFileSync(inDocs('performance.md'), 'utf8')
  writeFileSync(
    inDocs('performance.md'),
    page.replace(FIGURES, () => `${figures}\n`),
  )
  writeFileSync(inDocs('performance.svg'), chart(runs[0]))
}

import { readFileSync, writeFileSync } from 'node:fs'
import { chart } from './chart.mjs'
import { replaceRows } from './rows.mjs'
import { tables } from './tables.mjs'

const inDocs = (name) => new URL(`../../docs/${name}`, import.meta.url)
const FIGURES = /(?<=<!-- figures -->\n).*(?=\n<!-- \/figures -->)/s

export function publish(runs, hardware, flags) {
  const origin = `Measured on ${hardware}, by \`npm run bench -- ${flags.join(' ')}\`.`
  rewrite(() => [origin, ...runs.map(tables)].join('\n\n'))
}

/** For a run of some measures. The rows of the others stay. */
export function publishRows(runs, hardware) {
  rewrite((figures) => {
    if (figures.includes(hardware)) return runs.map(tables).reduce(replaceRows, figures)
    throw new Error(`The page's figures are not from ${hardware}. Write a whole run first.`)
  })
}

function rewrite(change) {
  const page = readFileSync(inDocs('performance.md'), 'utf8')
  const figures = change(page.match(FIGURES)[0])
  writeFileSync(
    inDocs('performance.md'),
    page.replace(FIGURES, () => figures),
  )
  writeFileSync(inDocs('performance.svg'), chart(figures))
}

import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { chart } from '../report/chart.mjs'
import { replaceRows } from '../report/rows.mjs'
import { tables } from '../report/tables.mjs'
import { summarise } from '../support/turns.mjs'

it('gives the median and the quartiles', () => {
  expect(summarise([50, 10, 40, 20, 30])).toEqual({
    median: 30,
    low: 20,
    high: 40,
    samples: [50, 10, 40, 20, 30],
  })
})

it.each([
  [50, '0.1 × the better peer | 0.1: met'],
  [51, '0.102 × the better peer | 0.1: **missed**'],
])('judges %i µs against the better peer', (cost, verdict) => {
  const [snagline, bugsnag, sentry] = [cost, 900, 500].map((each) => summarise([each]))
  expect(tables({ version: '20', results: { warm: { snagline, bugsnag, sentry } } })).toContain(
    verdict,
  )
})

it('calls a target met only if the upper quartile meets it', () => {
  const [snagline, scope] = [summarise([10, 10, 10, 12, 12]), summarise([10, 10, 10, 10, 10])]
  expect(tables({ version: '20', results: { express: { snagline, scope } } })).toContain(
    '| 1 (1–1.2) × a bare scope | 1.1: **missed**',
  )
})

it('takes each ratio within its round, so that a drift between rounds cancels out', () => {
  // The medians alone would give 24 / 10, as the machine slowed in the middle of the third round.
  const snagline = summarise([12, 12, 24, 24, 24])
  const scope = summarise([10, 10, 10, 20, 20])
  expect(tables({ version: '20', results: { express: { snagline, scope } } })).toContain(
    '| 1.2 × a bare scope | 1.1: **missed**',
  )
})

const run = (version, costs) => {
  const resultOf = (cost) => ({ snagline: summarise([cost]), scope: summarise([1000]) })
  const results = Object.entries(costs).map(([name, cost]) => [name, resultOf(cost)])
  return tables({ version, results: Object.fromEntries(results) })
}

it('replaces only the rows that were measured again, under their own Node', () => {
  const page = (fastify) =>
    [run('20', { express: 1, fastify: 2 }), run('26', { express: 3, fastify })].join('\n\n')
  expect(replaceRows(page(4), run('26', { fastify: 5 }))).toBe(page(5))
})

it('refuses a row that has no place on the page', () => {
  expect(() => replaceRows(run('20', { express: 1 }), run('20', { koa: 1 }))).toThrow(
    'no "Healthy request, Koa, µs" under "### Node 20"',
  )
})

it("draws the first Node's medians as the table has them", () => {
  const svg = chart([run('20', { express: 1230 }), run('26', { express: 9 })].join('\n\n'))
  const texts = [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text)
  expect(texts.join(';')).toContain('Express (µs);Snagline;1,230;Bare scope;1,000;Process')
})

// The run fails if a subject's events do not all arrive. Its times are not looked at.
it('runs every subject against its collector', async () => {
  const [major] = process.versions.node.split('.')
  const words = ['--trial', '--node', major, '--only', 'lone,warm,failingRequest,installedSize']
  const script = fileURLToPath(new URL('../run.mjs', import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...words])
  expect(stdout).toMatch(/Lone error, µs( \| [\d.,]+( \(\S+\))?){4}/)
  expect(stdout).toMatch(/Error in a burst, µs( \| [\d.,]+( \(\S+\))?){3}/)
  expect(stdout).toMatch(/Installed size.*: met/)
}, 120_000)

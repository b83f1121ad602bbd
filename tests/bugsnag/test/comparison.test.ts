import { expect, test } from 'vitest'
import { allowanceOf, differencesOf, readAllowances } from '../src/differences'
import { outcomeOf } from '../src/outcome'
import { run } from '../src/run'

const allowances = readAllowances()
const unused = new Set(allowances.map(({ text }) => text))
/** Restify 11 loads a part of Node that version 24 has removed. */
const hasRestify = Number.parseInt(process.versions.node, 10) < 24

// The numbers show that a program ran to its end, which two equal failures would not.
const programs: [command: string, events: number, exitCode: number | string][] = [
  ['notify.cjs', 25, 0],
  ['clients.cjs', 7, 0],
  ['crashes.cjs exception', 1, 1],
  ['crashes.cjs dropped', 0, 1],
  ['crashes.cjs survivor', 3, 0],
  ['crashes.cjs rejection', 1, 0],
  ['crashes.cjs rethrown', 2, 1],
  ['crashes.cjs contextualized', 1, 1],
  ['crashes.cjs undetected', 0, 1],
  ['crashes.cjs rejectionsOff', 1, 1],
  ['crashes.cjs stageOff', 0, 1],
  ['crashes.cjs exitAfterDelivery', 1, 3],
  ['express.cjs express', 10, 0],
  ['express.cjs express4 forgotten', 10, 0],
  ['express.cjs express4 undetected', 3, 0],
  ['express.cjs connect', 10, 0],
  ['koa.cjs koa', 6, 0],
  ['koa.cjs koa1', 4, 0],
  ['lambda.cjs', 5, 128],
  ['lambda.cjs express', 1, 'SIGKILL'],
  ...(hasRestify ? [['restify.cjs', 1, 0] as [string, number, number]] : []),
]

test.each(programs)('%s does the same on both', async (command, events, exitCode) => {
  const [theirs, ours] = await Promise.all([run('bugsnag', command), run('snagline', command)])
  const differences = differencesOf(outcomeOf(theirs), outcomeOf(ours))
  for (const { text, allows } of allowances) if (differences.some(allows)) unused.delete(text)

  const unlisted = differences.filter((each) => !allowances.some(({ allows }) => allows(each)))
  const listing = unlisted.map((each) => JSON.stringify(Object.values(each))).join('\n')
  expect(unlisted.length, `${listing}\n${ours.stderr}`).toBe(0)
  expect([ours.events.length, ours.exitCode], ours.stderr).toEqual([events, exitCode])
  expect(ours.requests.flatMap(({ problems }) => problems)).toEqual([])
})

test('each difference that the manual allows has been seen', () => {
  expect(allowances).not.toEqual([])
  expect([...unused]).toEqual([])
})

test('an allowance covers only its own field and value', () => {
  const { allows } = allowanceOf('**.frames.*.method=<anonymous>')
  const difference = { path: 'a.b.frames.0.method', bugsnag: undefined, snagline: '<anonymous>' }
  expect(allows(difference)).toBe(true)
  expect(allows({ ...difference, snagline: 'main' })).toBe(false)
  expect(allows({ ...difference, path: 'a.b.frames.0.methodName' })).toBe(false)
})

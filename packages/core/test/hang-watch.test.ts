import { expect, it } from 'vitest'
import { CELLS } from '../src/process/watchdog/protocol'
import { HangWatch } from '../src/process/watchdog/thread/hang-watch'
import { until } from './support/setup'

const BETWEEN_TASKS = { sample: { trace: '' }, isInconclusive: true }
/** Its drafts are only reasons to drop, which show which sample the event was made from. */
const RECIPIENT = { id: 1, hangTimeout: 100, fallbacks: { hang: { dropped: 'fallback' } } }
const IN_A_TASK = { sample: { trace: '', drafts: { 1: { dropped: 'drafted' } } } }

/** Gives what became of the hang, and how many looks that took. */
async function hangWhere(answer) {
  const outcomes: unknown[] = []
  let [looks, holds] = [0, 0]
  const main = {
    cells: new Int32Array(CELLS),
    lastPong: 1,
    ask: async (question) => answer(++looks, question, main),
    hold: (change) => (holds += change),
    tell: ({ outcome }) => outcomes.push(outcome.dropped),
  }
  new HangWatch(main, () => false).check([RECIPIENT], 100, true)
  await until(() => holds).toBe(0)
  return [outcomes, looks]
}

function turnAtSecondLook(look, _question, main) {
  if (look === 2) main.lastPong++
  return BETWEEN_TASKS
}

it.each([
  ['until a task is running', (look) => (look < 5 ? BETWEEN_TASKS : IN_A_TASK), 'drafted', 5],
  [
    'only so often',
    (_, { isLastLook }) => (isLastLook ? IN_A_TASK : BETWEEN_TASKS),
    'drafted',
    400,
  ],
  ['until it ends', turnAtSecondLook, 'fallback', 2],
  ['until the process exits', (look) => (look < 3 ? BETWEEN_TASKS : {}), 'fallback', 3],
])('a hang of small tasks is looked at %s, and is one event', async (_, answer, from, looks) => {
  expect(await hangWhere(answer)).toEqual([[from], looks])
})

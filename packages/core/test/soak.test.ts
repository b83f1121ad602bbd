import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { script } from './support/child'
import { seeded } from './support/seeded'
import { filesIn } from './support/setup'
import { stage } from './support/stage'

const SEED = Number(process.env.SOAK_SEED ?? 20261221)
const PROCESSES = 3
const LIVES = Number(process.env.SOAK_LIVES ?? 6)

// It notes each event once notify has returned: plain ones, and ones that a job holds for a while.
// They come at under 100 a second, because a burst is on disk only by the end of its turn.
const APP = `
  const [ledger, name] = process.argv.slice(2)
  const client = start({ logger: null, sendCode: false, maxBreadcrumbs: 0, maxQueueBytes: 20_000 })
  let count = 0
  function report() {
    const message = name + '-' + count++
    client.notify(new Error(message))
    require('node:fs').appendFileSync(ledger, message + '\\n')
  }
  setInterval(() => {
    for (let index = 0; index < 3; index++) report()
    client.runJob('job', () => new Promise((resolve) => (report(), setTimeout(resolve, 30))))
  }, 50)
  process.stdin.on('data', () => process.exit())
  report()
  console.log('ready')`

it(`accounts for every event through kills, freezes and restarts in an outage (seed ${SEED})`, async () => {
  const { collector, begin, afterRestart, spoolDir } = await stage()
  const pickFault = seeded(SEED)
  collector.fail(() => pickFault(['reset', 'hang', { status: 503 }, { status: 429 }]))
  const env = { BUGSNAG_REQUEST_TIMEOUT: '300', BUGSNAG_EXIT_TIMEOUT: '300' }
  const noted: string[] = []

  async function runLives(slot) {
    const pick = seeded(SEED + slot)
    const pause = () => sleep(pick([0, 3, 20, 100, 400]))
    for (let life = 0; life < LIVES; life++) {
      const ledger = script('', 'ledger')
      const { child, printed, ended } = begin(APP, { env, words: [ledger, `${slot}.${life}`] })
      await printed('ready')
      for (let freezes = pick([0, 1, 2]); freezes > 0; freezes--) {
        await pause()
        child.kill('SIGSTOP')
        await pause()
        child.kill('SIGCONT')
      }
      await pause()
      const ending = pick(['SIGKILL', 'frozen', 'SIGTERM', 'SIGINT', 'exit'])
      if (ending === 'frozen') child.kill('SIGSTOP')
      if (ending === 'exit') child.stdin.write('exit')
      else child.kill(ending === 'frozen' ? 'SIGKILL' : ending)
      await ended
      noted.push(...readFileSync(ledger, 'utf8').split('\n').filter(Boolean))
    }
  }
  await Promise.all(Array.from({ length: PROCESSES }, (_, slot) => runLives(slot)))

  expect(collector.events).toEqual([])
  const delivered = await afterRestart()
  const distinct = new Set(delivered)
  expect(noted.length).toBeGreaterThan(PROCESSES * LIVES)
  expect(noted.filter((event) => !distinct.has(event))).toEqual([])
  // A kill may fall between an event and its note, or between its move to the spool and the
  // journal's record of that. The second doubles one batch, and on a busy machine befalls a few lives.
  expect(distinct.size - noted.length).toBeLessThanOrEqual(PROCESSES * LIVES)
  const doubled = delivered.filter((event) => !distinct.delete(event))
  expect(new Set(doubled.map((event) => event.split('-')[0])).size).toBeLessThan(
    (PROCESSES * LIVES) / 2,
  )
  expect(filesIn(spoolDir)).toEqual([])
}, 600_000)

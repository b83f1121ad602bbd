import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { envFor, launch, run, START, script } from './support/child'
import { seeded } from './support/seeded'
import { collect, messagesOf, scratch, spooledEvents } from './support/setup'

const SEED = 20261220
const PROCESSES = 3
const LIVES = 6
const BURSTS = 8
const BURST = 30

// The ledger has a line for each event.
const APP = `${START}
  const { appendFileSync } = require('node:fs')
  const [ledger, name, ending] = process.argv.slice(2)
  const client = start({ logger: null, sendCode: false, maxBreadcrumbs: 0, maxQueueBytes: 40_000 })
  const note = (line) => appendFileSync(ledger, line + '\\n')
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  let count = 0
  function burst() {
    for (let index = 0; index < ${BURST}; index++) {
      client.notify(new Error(name + '-' + count))
      note(name + '-' + count++)
    }
  }
  async function main() {
    for (let round = 0; round < ${BURSTS}; round++) {
      burst()
      await sleep(40)
    }
    burst()
    if (ending === 'exit') process.exit()
    if (ending === 'crash') throw new Error('crash')
    // A burst is on disk by the end of its turn.
    if (ending !== 'end') setImmediate(() => console.log('ready')), setInterval(() => {}, 1000)
  }
  main()`

it('accounts for every event through random faults, kills and restarts', async () => {
  const collector = await collect()
  const pickFault = seeded(SEED)
  const faults = [
    ...Array(6).fill(undefined),
    ...['reset', 'hang', 'lose-reply'],
    ...[500, 503, 429, 408, 413, 403].map((status) => ({ status })),
    { delayMs: 100 },
  ]
  collector.fail(() => pickFault(faults))
  const spoolDir = join(scratch(), 'spool')
  const env = {
    ...envFor(collector, spoolDir),
    BUGSNAG_REQUEST_TIMEOUT: '500',
    BUGSNAG_EXIT_TIMEOUT: '600',
  }
  const app = script(APP)
  const accepted = []

  async function runLives(slot) {
    const pick = seeded(SEED + slot)
    const endings = ['SIGKILL', 'SIGTERM', 'exit', 'crash', 'end']
    for (let life = 0; life < LIVES; life++) {
      const ending = endings[life] ?? pick(endings)
      const ledger = script('', 'ledger')
      const { child, printed, ended } = launch(app, {
        env,
        words: [ledger, `${slot}.${life}`, ending],
      })
      if (ending.startsWith('SIG')) {
        await printed('ready')
        await sleep(pick([0, 5, 50, 300]))
        child.kill(ending)
      }
      await ended
      accepted.push(...readFileSync(ledger, 'utf8').trim().split('\n'))
    }
  }
  await Promise.all(Array.from({ length: PROCESSES }, (_, slot) => runLives(slot)))

  // These are the only replies on which a client drops events, and it counts them as rejected.
  const isFinal = ({ status, events }) => status === 403 || (status === 413 && events.length === 1)
  const rejected = messagesOf(collector.requests.filter(isFinal).flatMap(({ events }) => events))
  const missingFrom = (...lists) => {
    const found = new Set(lists.flat())
    return accepted.filter((event) => !found.has(event))
  }
  expect(accepted).toHaveLength(PROCESSES * LIVES * (BURSTS + 1) * BURST)
  const spooled = messagesOf(spooledEvents(spoolDir))
  expect(missingFrom(messagesOf(collector.events), spooled, rejected)).toEqual([])

  collector.recover()
  await run(script(`${START} start().flush(20_000)`), { env: envFor(collector, spoolDir) })
  expect(spooledEvents(spoolDir)).toEqual([])
  expect(missingFrom(messagesOf(collector.events), rejected)).toEqual([])
  expect(collector.problems).toEqual([])
}, 180_000)

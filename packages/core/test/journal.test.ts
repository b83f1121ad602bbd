import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { filesIn, live, makeClient, messagesOf, until } from './support/setup'
import { stage } from './support/stage'

const KILL = `process.kill(process.pid, 'SIGKILL')`
const journalsIn = (folder) => filesIn(folder).filter((file) => file.endsWith('.journal'))
const textIn = (folder) =>
  filesIn(folder)
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('')

describe('a process that is killed', () => {
  it.each([
    ['just after notify', `client.notify('a'); client.notify('b')`, ['a', 'b']],
    [
      'while an event is held for its job',
      `client.runJob('job', () => new Promise(() => client.notify(new Error('a'))))`,
      ['a'],
    ],
    [
      'after a held event was replaced',
      `const error = new Error('a')
      try { client.runJob('job', () => { client.notify(error); throw error }) } catch {}`,
      ['a'],
    ],
    [
      'after its folder was cleaned away',
      `client.notify('a')
      require('node:fs').rmSync(process.env.BUGSNAG_SPOOL_DIR, { recursive: true })
      client.notify('b')`,
      ['a', 'b'],
    ],
  ])('%s loses nothing', async (_, body, messages) => {
    const { begin, afterRestart, spoolDir } = await stage()
    await begin(`const client = start(); ${body}; ${KILL}`).ended
    expect(await afterRestart()).toEqual(messages)
    expect(filesIn(spoolDir)).toEqual([])
  })

  it('is followed by one that sends its event, even if that crashes as it starts', async () => {
    const { begin, collector } = await stage()
    await begin(`start().notify('a'); ${KILL}`).ended
    await begin(`start({ exitTimeout: 15_000 }); throw new Error('crash')`).ended
    expect(messagesOf(collector.events).sort()).toEqual(['a', 'crash'])
  })

  it('in the turn after a burst loses nothing', async () => {
    const { begin, afterRestart, collector } = await stage()
    collector.fail('hang')
    await begin(`const client = start({ maxBreadcrumbs: 0, sendCode: false })
      for (let count = 0; count < 2000; count++) client.notifyError('Error', 'n' + count)
      setImmediate(() => ${KILL})`).ended
    expect(new Set(await afterRestart()).size).toBe(2000)
    expect(collector.events).toHaveLength(2000)
  })

  it('just after the first event of a turn loses nothing, even in a storm', async () => {
    const { begin, afterRestart, collector } = await stage()
    collector.fail('hang')
    await begin(`const client = start({ maxBreadcrumbs: 0, sendCode: false })
      for (let count = 0; count < 300; count++) client.notify('storm')
      setImmediate(() => { client.notify('last'); ${KILL} })`).ended
    expect(await afterRestart()).toEqual([...Array(300).fill('storm'), 'last'])
  })

  it('does not send again what was delivered, though an older event still waited', async () => {
    const { begin, afterRestart } = await stage()
    await begin(`const client = start({ holdTimeout: 60_000 })
      client.runJob('job', () => new Promise(() => client.notify(new Error('held'))))
      client.notify('sent')
      setInterval(() => client.stats().delivered && ${KILL}, 5)`).ended
    expect(await afterRestart()).toEqual(['sent', 'held'])
  })

  it('does not leave more than the spool may hold', async () => {
    const { begin, collector, spoolDir } = await stage()
    await begin(`const client = start({ maxBreadcrumbs: 0 })
      for (let count = 0; count < 50; count++) client.notify('x')
      ${KILL}`).ended
    const { client } = makeClient({
      endpoints: collector.endpoints,
      spoolDir,
      spoolMaxBytes: 20_000,
    })
    const { spooled, dropped } = client.stats()
    expect(textIn(spoolDir).length).toBeLessThanOrEqual(20_000)
    expect([spooled > 0, dropped]).toEqual([true, { overflow: 50 - spooled }])
  })

  it('leaves redacted bytes only, and counts a line that is torn', async () => {
    const { begin, spoolDir, collector } = await stage()
    await begin(`const client = start({ onError: (report) => { report.context = 'reviewed' } })
      client.setContext('raw' + 'context')
      client.notify('token=' + 'abc'.repeat(2)); client.notify('torn'); ${KILL}`).ended
    const [journal] = journalsIn(spoolDir)
    expect(textIn(spoolDir)).not.toMatch(/abcabc|rawcontext/)
    expect(fs.statSync(journal).mode & 0o777).toBe(0o600)
    fs.truncateSync(journal, fs.statSync(journal).size - 20)
    const { client } = makeClient({ endpoints: collector.endpoints, spoolDir })
    await client.flush()
    expect(messagesOf(collector.events)).toEqual(['token=[REDACTED]'])
    expect(client.stats().dropped).toEqual({ corrupt: 1 })
  })

  it.each([
    [undefined, [expect.stringContaining('minimal')]],
    ['full', ['for Ada']],
    ['drop', []],
  ])('while a callback runs obeys unreviewedEvents: %s', async (unreviewedEvents, messages) => {
    const { begin, afterRestart, spoolDir } = await stage()
    await begin(`
      const client = start({ ...${JSON.stringify({ unreviewedEvents })}, onError: async () => {} })
      client.notify(new RangeError('for ' + 'Ada')); ${KILL}`).ended
    expect(textIn(spoolDir).includes('for Ada')).toBe(unreviewedEvents === 'full')
    expect(await afterRestart()).toEqual(messages)
  })

  it('after its callbacks have finished leaves what they let through', async () => {
    const { begin, afterRestart } = await stage()
    await begin(`const client = start({ onError: async ({ errors }) => errors[0].errorMessage === 'kept' })
      client.notify('kept'); client.notify('vetoed')
      Promise.resolve().then().then().then().then(() => ${KILL})`).ended
    expect(await afterRestart()).toEqual(['kept'])
  })
})

it('stays small and whole while it never empties, and goes with a flush', async () => {
  const { client, spoolDir, collector } = await live({ holdTimeout: 60_000 })
  client.runJob('job', () => new Promise(() => client.notify(new Error('held'))))
  client.addMetadata('padding', { text: 'x '.repeat(25_000) })
  for (let count = 1; count <= 40; count++) {
    client.notify('sent')
    await until(() => client.stats().delivered).toBe(count)
    expect(textIn(spoolDir).length).toBeLessThan(350_000)
    expect(textIn(spoolDir)).toContain('"message":"held"')
  }
  await client.flush()
  expect([collector.events.length, filesIn(spoolDir)]).toEqual([41, []])
})

it('is one file for many events, and is empty once they are delivered', async () => {
  const { client, spoolDir } = await live()
  const files = new Set()
  for (let count = 1; count <= 3; count++) {
    client.notify('x')
    for (const file of filesIn(spoolDir)) files.add(file)
    await until(() => client.stats().delivered).toBe(count)
    expect(textIn(spoolDir)).toBe('')
  }
  expect(files.size).toBe(1)
})

describe("another process's journal", () => {
  const age = (file, seconds) => {
    const time = Date.now() / 1000 - seconds
    fs.utimesSync(file, time, time)
  }
  async function leftAs(rename) {
    const kit = await stage()
    await kit.begin(`start().notify('left'); ${KILL}`).ended
    const [journal] = journalsIn(kit.spoolDir)
    const file = join(dirname(journal), rename(journal.slice(dirname(journal).length + 1)))
    fs.renameSync(journal, file)
    return { ...kit, file }
  }

  it.runIf(process.platform === 'linux')('is left alone while it lives, even frozen', async () => {
    const { begin, afterRestart, spoolDir } = await stage()
    const app = begin(
      `start().notify('mine'); console.log('ready'); process.kill(process.pid, 'SIGSTOP')`,
    )
    await app.printed('ready')
    age(journalsIn(spoolDir)[0], 3600)
    expect(await afterRestart()).toEqual([])
    app.child.kill('SIGKILL')
    await app.ended
    expect(await afterRestart()).toEqual(['mine'])
  })

  it.runIf(process.platform === 'linux')(
    'is sent though its process id is in use again',
    async () => {
      const { afterRestart } = await leftAs((name) =>
        name.replace(/\d+(?=-\d+\.journal)/, process.pid),
      )
      expect(await afterRestart()).toEqual(['left'])
    },
  )

  it.each([60, -3600])('in another container is sent once it is %i s old', async (seconds) => {
    const { afterRestart, file } = await leftAs((name) => name.replace(/main-\w+/, 'main-0badc0de'))
    age(file, 0)
    expect(await afterRestart()).toEqual([])
    age(file, seconds)
    expect(await afterRestart()).toEqual(['left'])
  })
})

describe("a worker thread's event", () => {
  const threads = (inWorker, inMain) => `
    const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads')
    const client = start()
    if (isMainThread) {
      const gate = new Int32Array(new SharedArrayBuffer(4))
      const worker = new Worker(__filename, { workerData: gate })
      worker.once('message', async () => { ${inMain} })
    } else {
      ${inWorker}
      parentPort.postMessage('notified')
      Atomics.wait(workerData, 0, 0)
    }`

  it.each([
    ['is terminated', 'await worker.terminate()'],
    ['is outlived by no one', KILL],
  ])('arrives when the worker %s', async (_, inMain) => {
    const { begin, afterRestart } = await stage()
    await begin(threads(`client.notify('w')`, inMain)).ended
    // Without /proc, only its silence shows that a thread has gone.
    if (process.platform !== 'linux') await sleep(2100)
    expect(await afterRestart()).toEqual(['w'])
  })

  it('arrives while the worker is blocked, and not again when it wakes', async () => {
    const { begin, collector, spoolDir } = await stage()
    const inMain = `
      while (client.stats().delivered < 2) await client.flush(), await new Promise((r) => setTimeout(r, 100))
      Atomics.store(gate, 0, 1); Atomics.notify(gate, 0)`
    const inWorker = `client.notify('queued')
      client.runJob('job', () => new Promise(() => client.notify(new Error('held'))))
      setImmediate(() => client.notify('awake'))`
    const { code, stderr } = await begin(threads(inWorker, inMain)).ended
    expect([code, stderr, filesIn(spoolDir)]).toEqual([0, '', []])
    expect(messagesOf(collector.events)).toEqual(['queued', 'held', 'awake'])
  })
})

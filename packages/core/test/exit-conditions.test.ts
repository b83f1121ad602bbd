import { describe, expect, it } from 'vitest'
import { START, script } from './support/child'
import { messagesOf } from './support/setup'
import { runLimited, stage } from './support/stage'

it('delivers a crash from a working directory that has been deleted', async () => {
  const { begin, collector } = await stage()
  const { code, stdout } = await begin(`const fs = require('node:fs')
    fs.mkdirSync('release'); process.chdir('release'); start(); fs.rmdirSync('../release')
    process.on('exit', () => { try { fs.writeFileSync('file', '') } catch (e) { console.log(e.code) } })
    throw new Error('crash')`).ended
  expect([code, stdout, messagesOf(collector.events)]).toEqual([1, 'ENOENT\n', ['crash']])
})

it.each([
  ['at once', (code) => code],
  [
    'after an earlier event',
    (code) => `client.notify('x'); client.flush().then(() => { ${code} })`,
  ],
])('keeps a crash for want of file descriptors %s', async (_, when) => {
  const { env, afterRestart } = await stage()
  const exhaust = `for (;;) require('node:fs').openSync(__filename)`
  const file = script(`${START} const client = start(); ${when(exhaust)}`)
  const { code, stderr } = await runLimited('-n 64', file, { env })
  expect([code, stderr]).toEqual([1, expect.stringContaining('Left 1 event')])
  expect((await afterRestart()).filter((message) => message.includes('EMFILE'))).toHaveLength(1)
})

it('says that crashes are lost under --abort-on-uncaught-exception, and keeps the rest', async () => {
  const { env, afterRestart } = await stage()
  const file = script(`${START} start().notify('before'); throw new Error('crash')`)
  const flags = ['--abort-on-uncaught-exception']
  const { signal, stderr } = await runLimited('-c 0', file, { env, flags })
  expect(signal).toBeTruthy()
  expect(stderr).toMatch(/\[snagline\].*--abort-on-uncaught-exception/)
  expect(await afterRestart()).toEqual(['before'])
})

it.each([
  ['runs out of work', ''],
  ['exits', `process.on('exit', () => client.notify('c')); process.exit()`],
  ['closes its client', 'client.close(100)'],
])('says once that events are left on disk when it %s', async (_, ending) => {
  const { begin, collector, spoolDir } = await stage()
  collector.fail({ status: 503 })
  const { stderr } = await begin(
    `const client = start(); client.notify('a'); client.notify('b'); ${ending}`,
  ).ended
  expect(stderr.match(/Left .*/g)).toEqual([expect.stringContaining(`2 events in ${spoolDir}`)])
})

describe('once an application has released its client', () => {
  const released = (then) => `const lease = leaseClient(); lease.release().then(() => { ${then} })`

  it.each([
    ['a crash', `throw new Error('late')`],
    ['a notify', `lease.client.notify('late')`],
    ['a notify to the default client', `getClient().notify('late'); process.exit()`],
    ['a crash under the next client', `start({ appVersion: '2' }); throw new Error('late')`],
  ])('%s is one event', async (_, then) => {
    const { begin, collector } = await stage()
    await begin(released(then)).ended
    expect(messagesOf(collector.events)).toEqual(['late'])
    expect(collector.events[0].app.version).toBe(then.includes('start') ? '2' : undefined)
  })
})

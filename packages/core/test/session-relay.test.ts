import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { envFor, run, START, script } from './support/child'
import { collect, scratch, sessionsIn } from './support/setup'
import { WHEN_WATCHED } from './support/watched'

/** Runs `steps` once the watchdog's thread is up, and tells which requests the main thread made. */
async function withWatchdog(
  collector,
  steps,
  { before = '', options = '', spoolDir = 'off' } = {},
) {
  const source = `${START} ${WHEN_WATCHED}
    const http = require('node:http'), net = require('node:net')
    let thread
    process.once('worker', (worker) => { thread = worker })
    require('node:diagnostics_channel')
      .subscribe('http.client.request.start', ({ request }) => console.log(request.path))
    ${before}
    const client = start({ watchdog: true, ${options} })
    const session = () => client.runJob('job', () => {})
    const summary = () => (session(), client.flush(15_000))
    watched.then(async () => { ${steps} })`
  const { stdout, stderr, code } = await run(script(source), { env: envFor(collector, spoolDir) })
  expect(code, stderr).toBe(0)
  expect(collector.problems).toEqual([])
  return { fromMain: stdout.split('\n').filter(Boolean), stderr }
}

describe("the watchdog's thread", () => {
  it('sends session counts, so that the main thread makes no request', async () => {
    const collector = await collect()
    const result = await withWatchdog(collector, 'session(); await summary(); await summary()')
    expect(result).toEqual({ fromMain: [], stderr: '' })
    expect(sessionsIn(collector)).toBe(3)
  })

  it('sends no event, and no counts after the first event', async () => {
    const collector = await collect()
    const steps = `await summary(); client.notify('x'); await client.flush(); await summary()`
    expect((await withWatchdog(collector, steps)).fromMain).toEqual(['/notify', '/sessions'])
    expect(sessionsIn(collector)).toBe(2)
  })

  it.each([
    ['http.request', 'http', 'request'],
    ['addRequest of the agents', 'http.Agent.prototype', 'addRequest'],
    ['connect of the sockets', 'net.Socket.prototype', 'connect'],
  ])('does not go around a replacement for %s', async (_, owner, name) => {
    const collector = await collect()
    const steps = `await summary(); ${owner}.${name} = new Proxy(${owner}.${name}, {}); await summary()`
    expect(await withWatchdog(collector, steps)).toEqual({ fromMain: ['/sessions'], stderr: '' })
    expect(sessionsIn(collector)).toBe(2)
  })

  it('does not go around a mock that is removed as soon as a summary has begun', async () => {
    const collector = await collect()
    const steps = `const { request } = http
      http.request = (options) => request({ ...options, path: '/sessions?mocked' })
      void summary()
      http.request = request`
    expect((await withWatchdog(collector, steps)).fromMain).toEqual(['/sessions?mocked'])
  })

  it('does not go around a wrapper that was there before it', async () => {
    const collector = await collect()
    const before = 'http.request = new Proxy(http.request, {})'
    const { fromMain } = await withWatchdog(collector, 'await summary()', { before })
    expect([fromMain, sessionsIn(collector)]).toEqual([['/sessions'], 1])
  })

  it.each([
    ['an agent', 'agent: new http.Agent()'],
    ['a middleware', 'transportMiddleware: { same: (request, next) => next(request) }'],
  ])('does not go around %s', async (_, options) => {
    const collector = await collect()
    const { fromMain } = await withWatchdog(collector, 'await summary()', { options })
    expect(fromMain).toEqual(['/sessions'])
  })

  it.each([
    ['is refused for now', { status: 503 }, []],
    ['loses its connection', 'reset', ['/sessions']],
    ['gets no answer', 'hang', ['/sessions']],
  ])('that %s loses no count', async (_, fault, fromMain) => {
    const collector = await collect()
    collector.fail(fault, { times: 1 })
    const options = fault === 'hang' ? 'requestTimeout: 3000' : ''
    expect(await withWatchdog(collector, 'await summary()', { options })).toMatchObject({
      fromMain,
    })
    expect(sessionsIn(collector)).toBe(1)
  })

  it('that has died leaves the counts to the main thread', async () => {
    const collector = await collect()
    const result = await withWatchdog(collector, 'await thread.terminate(); await summary()')
    expect(result).toEqual({ fromMain: ['/sessions'], stderr: '' })
    expect(sessionsIn(collector)).toBe(1)
  })

  it('that dies in the middle of a request leaves it to the main thread', async () => {
    const collector = await collect()
    const arrived = join(scratch(), 'arrived')
    const hang = () => {
      writeFileSync(arrived, '')
      return 'hang'
    }
    collector.fail(hang, { times: 1 })
    const steps = `const sent = summary()
      while (!require('node:fs').existsSync(${JSON.stringify(arrived)})) {
        await require('node:timers/promises').setTimeout(10)
      }
      await Promise.all([thread.terminate(), sent])`
    expect(await withWatchdog(collector, steps)).toEqual({ fromMain: ['/sessions'], stderr: '' })
    expect(sessionsIn(collector)).toBe(1)
  })

  it('does not hold a process whose collector hangs, and the counts go out later', async () => {
    const collector = await collect()
    collector.fail('hang')
    const spoolDir = scratch()
    const steps = 'session(); void client.flush(50)'
    await withWatchdog(collector, steps, { options: 'exitTimeout: 300', spoolDir })
    expect(sessionsIn(collector)).toBe(0)
    collector.recover()
    await run(script(`${START} start().flush()`), { env: envFor(collector, spoolDir) })
    expect(sessionsIn(collector)).toBe(1)
  })
})

import { describe, expect, it } from 'vitest'
import { messagesOf } from './support/setup'
import { stage } from './support/stage'

const STUCK = `require('node:fs').writeSync(1, 'stuck'); for (;;);`

describe('a stuck process', () => {
  it.each([
    ['SIGTERM', 'with session counts', `client.runJob('job', () => {}); ${STUCK}`, []],
    ['SIGTERM', 'just after notify', `client.notify('a'); ${STUCK}`, ['a']],
    ['SIGINT', 'just after notify', `client.notify('a'); ${STUCK}`, ['a']],
    [
      'SIGTERM',
      'in a job that has notified',
      `client.runJob('job', () => { client.notify(new Error('a')); ${STUCK} })`,
      ['a'],
    ],
    [
      'SIGINT',
      'while a request is under way',
      `client.notify('a'); setTimeout(() => { ${STUCK} }, 100)`,
      ['a'],
    ],
    [
      'SIGTERM',
      'while a callback runs',
      `client.notify('a', () => new Promise(() => {})); setTimeout(() => { ${STUCK} }, 100)`,
      [expect.stringContaining('minimal')],
    ],
  ])('dies of its first %s %s', async (signal, _, body, messages) => {
    const { begin, afterRestart, collector } = await stage()
    collector.fail('hang')
    const app = begin(`const client = start(); ${body}`)
    await app.printed('stuck')
    app.child.kill(signal)
    expect((await app.ended).signal).toBe(signal)
    expect(await afterRestart()).toEqual(messages)
  })

  it('with no spool dies of its first signal while it has only session counts', async () => {
    const { begin } = await stage()
    const app = begin(`start({ spoolDir: false }).runJob('job', () => {}); ${STUCK}`)
    await app.printed('stuck')
    app.child.kill('SIGTERM')
    expect((await app.ended).signal).toBe('SIGTERM')
  })
})

it('delivers before a signal that the process raises again, which ends it on the spot', async () => {
  const { begin, collector } = await stage()
  const app = begin(`const client = start(); setInterval(() => {}, 1000)
    process.once('SIGTERM', () => setTimeout(() => {
      client.notify('late'); process.kill(process.pid, 15); console.log('ran on')
    }))
    console.log('ready')`)
  await app.printed('ready')
  app.child.kill('SIGTERM')
  expect(await app.ended).toMatchObject({ signal: 'SIGTERM', stdout: 'ready\n' })
  expect(messagesOf(collector.events)).toEqual(['late'])
})

it.each([
  [
    'waits for a slow reply',
    `const client = start({ holdTimeout: 60_000 })
    new RequestTracker(client, { framework: 'Shop' }).fail({}, new Error('a'))`,
  ],
  [
    'the journal cannot take',
    `const client = start({ holdTimeout: 60_000, spoolDir: __filename + '/spool' })
    client.runJob('job', () => new Promise(() => client.notify(new Error('a'))))`,
  ],
])('listens for a signal to save an error that %s', async (_, body) => {
  const { begin, collector } = await stage()
  const app = begin(`${body}
    setInterval(() => process.listenerCount('SIGTERM') && console.log('listening'), 10)`)
  await app.printed('listening')
  app.child.kill('SIGTERM')
  expect((await app.ended).signal).toBe('SIGTERM')
  expect(messagesOf(collector.events)).toEqual(['a'])
})

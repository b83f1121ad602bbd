// What must hold on Node, Bun and Deno alike. TEST_RUNTIME is the command that runs a file.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { dist, envFor, script } from './support/child'
import { collect, messagesOf, scratch } from './support/setup'

const [command, ...words] = process.env.TEST_RUNTIME?.split(' ') ?? [process.execPath]

/** Runs a module without Snagline and with it, checks that both end alike, and gives the events. */
async function compare(body) {
  const collector = await collect()
  const file = script(
    `import process from 'node:process'
    import { start } from '${pathToFileURL(dist('index.mjs'))}'
    const client = process.env.ON ? start() : undefined
    ${body}`,
    'app.mjs',
  )
  const [without, withIt] = await Promise.all(
    ['', '1'].map(async (ON) => {
      const env = { ...process.env, ...envFor(collector, scratch()), ON, DENO_NO_UPDATE_CHECK: '1' }
      const child = spawn(command, [...words, file], { env, cwd: scratch(), timeout: 25_000 })
      const [stdout, stderr, [code, signal]] = await Promise.all([
        child.stdout.toArray(),
        child.stderr.toArray(),
        once(child, 'close'),
      ])
      return { code, signal, stdout: stdout.join(''), isPrinted: stderr.join('').includes('boom') }
    }),
  )
  expect(withIt).toEqual(without)
  expect(collector.problems).toEqual([])
  return collector.events
}

describe.each([
  ['throw error', 'unhandledException'],
  ['Promise.reject(error)', 'unhandledPromiseRejection'],
])('%s', (failure, type) => {
  it.each([
    '',
    `process.on('uncaughtException', () => console.log('exception'))`,
    `process.on('unhandledRejection', () => console.log('rejection'))`,
    `process.on('unhandledRejection', (reason) => { throw reason })`,
  ])('is one event and changes nothing, after `%s`', async (listener) => {
    const events = await compare(`${listener}
      setTimeout(() => {
        const error = new Error('boom')
        setTimeout(() => console.log('alive'), 1000)
        ${failure}
      })`)
    expect(events).toMatchObject([{ unhandled: true, severityReason: { type } }])
  })
})

it.each(['', 'process.exit(3)'])('a handled error is sent before the end: `%s`', async (ending) => {
  expect(messagesOf(await compare(`client?.notify(new Error('x')); ${ending}`))).toEqual(['x'])
})

it('concurrent jobs keep their own users and breadcrumbs across awaits', async () => {
  const events =
    await compare(`await Promise.all([30, 1, 15].map((ms) => client?.runJob('job ' + ms, async () => {
    client.setUser({ id: ms })
    await new Promise((done) => setTimeout(done, ms))
    client.leaveBreadcrumb('waited ' + ms)
    await client.withScope(async () => client.setUser({ id: await 'inner' }))
    client.notify(new Error(String(ms)))
  })))`)
  const seen = events.map(({ context, user, breadcrumbs }) => [
    context,
    user.id,
    ...breadcrumbs.map(({ name }) => name),
  ])
  expect(seen.sort()).toEqual(['1', '15', '30'].map((ms) => [`job ${ms}`, ms, `waited ${ms}`]))
})

it('an async callback that has settled decides on a crash', async () => {
  const body = `client?.addOnError(async () => false); setTimeout(() => { throw new Error('boom') })`
  expect(await compare(body)).toEqual([])
})

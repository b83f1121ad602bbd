// TEST_RUNTIME is the command that runs a file on Bun or Deno.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { startCollector } from '@snagline/testing'
import { expect, onTestFinished, test } from 'vitest'
import { send } from '../src/send'
import { API_KEY } from '../src/stage'

const [command, ...words] = process.env.TEST_RUNTIME?.split(' ') ?? [process.execPath]
const secret = ['planted', 'value'].join('-')

test("on the runtime's own server, overlapping requests each have their own event", async () => {
  const collector = await startCollector()
  const env = {
    ...process.env,
    DENO_NO_UPDATE_CHECK: '1',
    BUGSNAG_API_KEY: API_KEY,
    BUGSNAG_ENDPOINT: collector.endpoints.notify,
    BUGSNAG_SESSION_ENDPOINT: collector.endpoints.sessions,
  }
  const file = fileURLToPath(new URL('fixtures/hono-server.mjs', import.meta.url))
  const child = spawn(command, [...words, file], { env, stdio: ['ignore', 'pipe', 'ignore'] })
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await collector.close()
  })
  const url = `http://127.0.0.1:${Number(await once(child.stdout, 'data'))}/shops/7/reset/${secret}`
  const post = (id) => send(url, { json: { id, password: secret } })
  const ids = Array.from({ length: 20 }, (_, id) => String(id))

  expect((await post('stranger')).status).toBe(401)
  await Promise.all(ids.map(post))
  await collector.waitForEvents(ids.length, 20_000)
  expect(collector.events.map((event) => event.user.id).sort()).toEqual(ids.sort())
  for (const event of collector.events) {
    const id = event.exceptions[0].message
    expect(event).toMatchObject({
      context: 'POST /shops/:shopId/reset/:token',
      user: { id },
      request: { clientIp: '127.0.0.1', body: { id } },
      response: { statusCode: 500 },
    })
  }
  expect(JSON.stringify(collector.events)).not.toContain(secret)
})

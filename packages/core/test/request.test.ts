import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { RequestTracker } from '../src'
import { dist, envFor, launch, run, START, script } from './support/child'
import { collect, faked, listen, messagesOf, sessionsIn } from './support/setup'

async function serve(handle, options = {}) {
  const kit = faked(options)
  const tracker = new RequestTracker(kit.client, { framework: 'node:http' })
  const server = createServer((request, response) =>
    tracker.run(request, response, () => {
      const fail = (error = new Error('failed')) => tracker.fail(request, error)
      handle({ request, response, fail, client: kit.client })
    }),
  )
  return { ...kit, url: `http://${await listen(server)}` }
}

describe('a node:http request', () => {
  it('fills the event', async () => {
    const { url, sent } = await serve(({ request, response, fail }) => {
      Object.assign(request, {
        user: { id: 42, email: 'shopper@example.com', address: 'private' },
        session: { id: 'session-id', cart: 3 },
        params: { token: 'a b' },
        body: Buffer.from('qty=2&password=x'),
      })
      fail()
      response.writeHead(503).end()
    })
    const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`
    const headers = { traceparent, cookie: 'a=b', 'x-forwarded-for': '203.0.113.9' }
    await fetch(`${url}/reset/a%20b?tag=1&tag=2`, { method: 'POST', headers })
    const [event] = await sent()
    expect(event).toMatchObject({
      unhandled: true,
      context: 'POST /reset/[REDACTED]',
      request: {
        url: `${url}/reset/[REDACTED]?tag=1&tag=2`,
        clientIp: '127.0.0.1',
        headers: { cookie: '[REDACTED]' },
        body: 'qty=2&password=[REDACTED]',
      },
      response: { statusCode: 503 },
      correlation: { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16) },
      metaData: { request: { query: { tag: ['1', '2'] } } },
    })
    expect(event.user).toEqual({ id: '42', email: 'shopper@example.com' })
    expect(event.metaData.session).toEqual({ cart: 3 })
  })

  it('hides a secret in its path wherever the event repeats it', async () => {
    const { url, sent } = await serve(
      ({ request, response, fail, client }) => {
        request.params = { token: request.url.split('/')[2] }
        client.leaveBreadcrumb('incoming', { req: { url: request.url } })
        client.addMetadata('req', { url: request.url })
        fail(new Error(`nothing at ${request.url}`))
        response.writeHead(500).end()
      },
      { sendCode: false },
    )
    await fetch(`${url}/reset/hunter2`)
    const [event] = await sent()
    expect(JSON.stringify(event)).not.toContain('hunter2')
    expect(event.breadcrumbs[0].metaData.req.url).toBe('/reset/[REDACTED]')
  })

  it('is reported by the status that is sent, unless shouldReport says otherwise', async () => {
    const handle = async ({ request, response, fail }) => {
      fail(Object.assign(new Error(request.url), { status: 404 }))
      await sleep(10)
      response.writeHead(Number(request.url.slice(1))).end()
    }
    const shouldReport = (_, { statusCode }) => statusCode === 401
    for (const [options, expected] of [
      [{}, '/500'],
      [{ shouldReport }, '/401'],
    ]) {
      const { url, sent, client } = await serve(handle, options)
      await Promise.all([fetch(`${url}/401`), fetch(`${url}/500`)])
      expect(messagesOf(await sent())).toEqual([expected])
      expect(client.stats().dropped).toEqual({ expected: 1 })
    }
  })

  it('is reported when its reply is cut off, or never ends', async () => {
    const { url, transport } = await serve(
      ({ request, response, fail }) => {
        if (request.url === '/half') response.write('half')
        fail(new Error(request.url))
        if (request.url === '/half') response.end()
      },
      { holdTimeout: 100 },
    )
    await fetch(`${url}/half`)
    fetch(`${url}/never`).catch(() => {})
    expect(messagesOf(await transport.waitForEvents(2))).toEqual(['/half', '/never'])
  })

  it('can flush before it replies', async () => {
    const { url } = await serve(
      async ({ response, fail, client }) => {
        client.notify(new Error('handled'))
        fail()
        const flushed = await client.flush()
        response.writeHead(500).end(`${flushed} ${client.stats().delivered}`)
      },
      { holdTimeout: 60_000 },
    )
    expect(await (await fetch(url)).text()).toBe('true 2')
  })
})

it('tracks a Fetch request by the response that its handler gives', async () => {
  const { client, sent } = faked()
  const tracker = new RequestTracker(client, { framework: 'Fetch' })
  for (const status of [404, 502]) {
    const request = new Request('https://shop.test/a?b=1', { headers: { authorization: 'x' } })
    await tracker.handle(request, () => {
      tracker.fail(request, new Error(`status ${status}`))
      return new Response(null, { status })
    })
  }
  expect(await sent()).toMatchObject([
    {
      context: 'GET /a',
      request: { url: 'https://shop.test/a?b=1', headers: { authorization: '[REDACTED]' } },
      response: { statusCode: 502 },
    },
  ])
})

it('describes a console program by its command line', async () => {
  const collector = await collect()
  const words = ['import', 'orders', '--password', 'hunter2', '--token=abc', '--all']
  await run(script(`${START} start().notify('x')`), { env: envFor(collector, 'off'), words })
  const [{ context, metaData }] = collector.events
  expect(context).toBe('app.cjs import orders')
  expect(metaData.console.command.slice(3).join(' ')).toBe(
    '--password [REDACTED] --token=[REDACTED] --all',
  )
})

describe('register', () => {
  const server = (setUp, handle) => `
    const { start, getClient, RequestTracker } = require(${JSON.stringify(dist('index.cjs'))})
    ${setUp}
    const server = require('node:http').createServer((request, response) => { ${handle} })
    server.listen(0, '127.0.0.1', () => console.log(server.address().port + ' ready'))`

  async function open(source, flags, env = {}) {
    const collector = await collect()
    const app = launch(script(source), { flags, env: { ...envFor(collector, 'off'), ...env } })
    await app.printed('ready')
    return { ...app, collector, url: `http://127.0.0.1:${Number.parseInt(app.output.stdout, 10)}` }
  }

  it.each([
    ['--import', 'register.mjs'],
    ['--require', 'register.cjs'],
  ])('with %s reports a crash with its own request', async (flag, file) => {
    const handle = `
      getClient().setUser(request.url)
      getClient().notify('too mild')
      if (request.url === '/fine') return response.end()
      setTimeout(() => { throw new Error('crash') })`
    const env = { BUGSNAG_MINIMUM_SEVERITY: 'Error', BUGSNAG_REDACTED_KEYS: 'iban' }
    const { url, ended, collector } = await open(server('', handle), [flag, dist(file)], env)
    await fetch(`${url}/fine`)
    await fetch(`${url}/crash?iban=DE1`).catch(() => {})
    expect((await ended).code).toBe(1)
    expect(collector.events).toMatchObject([
      {
        unhandled: true,
        context: 'GET /crash',
        user: { id: '/crash?iban=[REDACTED]' },
        request: { url: `${url}/crash?iban=[REDACTED]` },
      },
    ])
    expect(sessionsIn(collector)).toBe(2)
  })

  it('gives way to start and an adapter, and doubles nothing', async () => {
    const setUp = `const tracker = new RequestTracker(start({ appVersion: '9' }), { framework: 'X' })`
    const handle = `
      getClient().leaveBreadcrumb('before the adapter')
      tracker.run(request, response, () => { throw new Error('crash') })`
    const { url, ended, collector } = await open(server(setUp, handle), [
      '--import',
      dist('register.mjs'),
    ])
    await fetch(url).catch(() => {})
    await ended
    expect(collector.events).toMatchObject([
      { app: { version: '9' }, breadcrumbs: [{ name: 'before the adapter' }] },
    ])
    expect(sessionsIn(collector)).toBe(1)
  })
})

import { createServer } from 'node:http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { RequestTracker, start } from '../src'
import { API_KEY, FakeTransport, faked, listen, NOWHERE } from './support/setup'

it('follows originalError like cause', async () => {
  const original = Object.assign(new RangeError('No total', { cause: 'down' }), { code: 'E_TOTAL' })
  const event = await faked().eventOf(
    Object.assign(new Error('Wrapped'), { originalError: original }),
  )
  expect(event.exceptions.map((each) => each.message)).toEqual(['Wrapped', 'No total', 'down'])
  expect(event.metaData['cause 1']).toEqual({ code: 'E_TOTAL' })
  expect(event.metaData.error).toBeUndefined()
})

it('takes an empty object for no cause', async () => {
  const event = await faked().eventOf(new RangeError('No total', { cause: {} }))
  expect(event.exceptions.map((each) => each.errorClass)).toEqual(['RangeError'])
})

it('sends no feature flag without a name', async () => {
  const { client, eventOf } = faked({ featureFlags: [{ name: ' ' }] })
  client.addFeatureFlags([{ name: '' }, { name: 'one-click' }])
  expect((await eventOf(new Error('x'))).featureFlags).toEqual([{ featureFlag: 'one-click' }])
})

describe('a callback in a request', () => {
  async function eventWith(callback) {
    const { client, sent } = faked()
    const tracker = new RequestTracker(client, { framework: 'node:http' })
    const server = createServer((req, res) =>
      tracker.run(req, res, () => {
        Object.assign(req, { params: { token: 'PLANTED' } })
        const error = Object.assign(new Error('No total'), { req, id: 10n })
        client.notify(error, (report) => callback(report, req))
        res.end()
      }),
    )
    const headers = { cookie: 'sid=PLANTED', 'x-shop': 'north' }
    await fetch(`http://${await listen(server)}/reset/PLANTED`, { headers })
    return (await sent())[0]
  }

  it('can turn its report into JSON', async () => {
    let json = ''
    await eventWith((report) => {
      json = JSON.stringify(report)
    })
    expect(JSON.parse(json)).toMatchObject({
      errors: [{ errorMessage: 'No total' }],
      request: { httpMethod: 'GET' },
      metadata: { error: { id: '10' } },
    })
  })

  it.each([
    ['at once', () => {}],
    ['and then wait', () => Promise.resolve()],
  ])('can assign the raw request %s', async (_, then) => {
    const { request } = await eventWith((report, req) => {
      report.request = req
      return then()
    })
    expect(request).toMatchObject({ httpMethod: 'GET', headers: { 'x-shop': 'north' } })
    expect(JSON.stringify(request)).not.toContain('PLANTED')
  })
})

it("gives a call's breadcrumb its final status, not that of Early Hints", async () => {
  const transport = new FakeTransport()
  const client = start({ apiKey: API_KEY, endpoints: NOWHERE, transport, autoDetectErrors: false })
  onTestFinished(() => client.close(0))
  const server = createServer((_req, res) => {
    res.writeEarlyHints({ link: '</shop.css>; rel=preload; as=style' })
    res.writeHead(502).end()
  })
  await fetch(`http://${await listen(server)}`)
  client.notify(new Error('x'))
  await client.flush()
  expect(transport.events[0].breadcrumbs.map((crumb) => crumb.metaData.status)).toEqual([502])
})

import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, vi } from 'vitest'
import { RequestTracker } from '../src'
import { faked, live, sessionsIn } from './support/setup'

it('sends a handled error while its call is still running', async () => {
  const { client, transport } = faked({ holdTimeout: 600_000 })
  const work = async () => {
    client.notify(new Error('Slow storage'))
    await vi.waitUntil(() => transport.events.length > 0, 20_000)
  }
  await client.runJob('resize', work, { flush: true })
  expect(transport.events).toMatchObject([{ unhandled: false, context: 'resize' }])
})

it('lets healthy calls pass in an outage, and catches up behind them', async () => {
  const { client, collector } = await live()
  collector.fail({ status: 503 })
  await client.runJob('resize', () => client.notify(new Error('Kept')), { flush: 50 })
  const healthy = () => client.runJob('resize', () => sleep(1), { flush: 600_000 })
  await healthy()
  await healthy()
  expect(collector.events).toEqual([])
  collector.recover()
  await vi.waitUntil(() => healthy().then(() => collector.events.length === 1), 20_000)
})

it('waits for the events of a call that another overlaps', async () => {
  const { client, collector } = await live()
  collector.fail({ delayMs: 100 })
  const call = (message, ms) =>
    client
      .runJob('resize', () => sleep(ms).then(() => Promise.reject(new Error(message))), {
        flush: 20_000,
      })
      .catch(() => collector.events.some((event) => event.exceptions[0].message === message))
  expect(await Promise.all([call('First', 0), call('Second', 50)])).toEqual([true, true])
})

it("takes the first request that a call makes for a part of it, and no later one or plain job's", async () => {
  const { client, transport, sent } = faked()
  const tracker = new RequestTracker(client, { framework: 'Fetch' })
  const serve = (path) =>
    tracker
      .handle(new Request(`http://shop.example${path}`), () => Promise.reject(new Error(path)))
      .catch(() => {})
  const work = async () => {
    client.setUser({ id: '42' })
    await serve('/first')
    await serve('/second')
  }
  await client.runJob('api', work, { flush: true })
  expect(sessionsIn(transport)).toBe(2)
  await client.runJob('api', work)
  expect((await sent()).map(({ context, user }) => [context, user?.id])).toEqual([
    ['GET /first', '42'],
    ['GET /second', undefined],
    ['GET /first', undefined],
    ['GET /second', undefined],
  ])
})

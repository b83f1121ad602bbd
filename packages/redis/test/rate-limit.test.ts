import { expect, it } from 'vitest'
import { startFleet, until } from './support'

const flushAll = (members) => Promise.all(members.map(({ client }) => client.flush(20_000)))
const total = (members, of) => members.reduce((sum, { client }) => sum + of(client.stats()), 0)

it.each([1, 5, 20])('holds a limit of %i when six processes storm in one turn', async (max) => {
  const { collector, member } = await startFleet()
  const members = Array.from({ length: 6 }, () => member({ rateLimit: max }))
  await flushAll(members)
  for (const { notify } of members) notify(100)
  await flushAll(members)

  const sent = collector.events.length
  expect(sent).toBeGreaterThanOrEqual(max)
  expect(sent).toBeLessThan(2 * max)
  expect(total(members, ({ dropped }) => dropped.rateLimited)).toBe(600 - sent)
})

it('counts each error apart, and starts again with each window', async () => {
  const { collector, member } = await startFleet()
  const members = [1, 2].map(() => member({ rateLimit: { max: 2, windowMs: 3000 } }))
  const round = async (name) => {
    for (const { client } of [...members, ...members]) client.notifyError(name)
    await flushAll(members)
    return collector.events.filter(({ exceptions }) => exceptions[0].errorClass === name)
  }
  await flushAll(members)
  expect([(await round('First')).length, (await round('Second')).length]).toEqual([2, 2])
  await until(async () => (await round('First')).length).toBe(4)
})

it('asks Redis no more once the fleet has reached the limit', async () => {
  const { redis, member } = await startFleet()
  const members = [member({ rateLimit: 3 }), member({ rateLimit: 3 })]
  const [first, second] = members
  first.notify(3)
  await flushAll(members)
  second.notify(1)
  await flushAll(members)
  await redis.admin.config('RESETSTAT')
  second.notify(1)
  await flushAll(members)
  expect(await redis.admin.info('commandstats')).not.toContain('eval')
  expect(second.client.stats()).toMatchObject({ delivered: 0, dropped: { rateLimited: 2 } })
})

it('falls back to its own count with Redis away', async () => {
  const { redis, collector, member } = await startFleet()
  const members = [member({ rateLimit: 3 }), member({ rateLimit: 3 })]
  await flushAll(members)
  redis.signal('SIGSTOP')
  for (const { notify } of members) notify(10)
  await flushAll(members)
  expect(collector.events).toHaveLength(6)
  expect(members.map(({ warnings }) => warnings.length)).toEqual([1, 1])
})

import { Client } from '@snagline/core'
import { FakeTransport } from '@snagline/testing'
import { expect, onTestFinished } from 'vitest'
import snagline from '../src'

export const apiKey = '0123456789abcdef0123456789abcdef'
export const messagesOf = (events) => events.map((event) => event.exceptions[0].message)

export async function setUp(
  fastify,
  options = {},
  { server = {}, before = () => {}, plugin = snagline } = {},
) {
  const transport = new FakeTransport()
  const client = Client.make({ apiKey, transport })
  const app = fastify({ forceCloseConnections: true, ...server })
  onTestFinished(() => app.close().then(() => client.close()))
  before(app)
  await app.register(plugin, { client, ...options })
  async function events(count) {
    if (count > 0) await transport.waitForEvents(count)
    await client.flush()
    expect(transport.problems).toEqual([])
    expect(transport.events).toHaveLength(count)
    return transport.events
  }
  return {
    app,
    client,
    transport,
    events,
    listen: () => app.listen({ host: '127.0.0.1', port: 0 }),
  }
}

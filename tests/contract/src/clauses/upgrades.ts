import { once } from 'node:events'
import { request, type Server } from 'node:http'
import type { Socket } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import type { AppUnderTest } from '../app-under-test'
import { send } from '../send'
import { ITEM, type Stage, stage } from '../stage'

const UPGRADE = { connection: 'upgrade', upgrade: 'chat', 'sec-websocket-protocol': 'zq81xv' }
const SWITCHING = 'HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: chat\r\n\r\n'

/** A request shows which server the framework has made. */
async function stageWithServer(app: AppUnderTest): Promise<Stage & { server: Server }> {
  let server: unknown
  const staged = await stage(app, () => ({
    async handle({ response }) {
      server = Reflect.get(response.req.socket, 'server')
      return {}
    },
  }))
  await send(staged.url + ITEM)
  return { ...staged, server: server as Server }
}

async function upgrade(url: string): Promise<Socket> {
  const [, socket] = await once(request(url, { agent: false, headers: UPGRADE }).end(), 'upgrade')
  onTestFinished(() => socket.destroy())
  return socket
}

export function upgrades(app: AppUnderTest): void {
  test('has a scope of its own, though the framework never sees it', async () => {
    const { url, events, client, server } = await stageWithServer(app)
    server.on('upgrade', (incoming, socket) => {
      client.addMetadata('rooms', incoming.url as string, true)
      socket.on('data', (id) => {
        client.setUser(String(id))
        client.notify(new Error('Signed in'))
        socket.destroy()
      })
      socket.write(SWITCHING)
    })
    const sockets = [await upgrade(`${url}/ann`), await upgrade(`${url}/bob`)]
    for (const [index, socket] of sockets.entries()) await once(socket.end(`${index}`), 'close')

    const sent = await events(2)
    expect(sent.map(({ user, context, metaData }) => [user, context, metaData?.rooms])).toEqual([
      [{ id: '0' }, 'GET /ann', { '/ann': true }],
      [{ id: '1' }, 'GET /bob', { '/bob': true }],
    ])
    expect(JSON.stringify(sent.map((event) => event.request))).not.toContain('zq81xv')
    expect([client.getUser(), client.getMetadata('rooms')]).toEqual([{}, undefined])
  })

  test('is a plain request again once its listeners are gone', async () => {
    const { url, server } = await stageWithServer(app)
    const accept = (_: unknown, socket: Socket): unknown => socket.end(SWITCHING)
    const ignore = (): void => {}
    server.once('upgrade', accept).on('upgrade', ignore)
    await send(url + ITEM)
    expect(server.listeners('upgrade')).toEqual([accept, ignore])
    await upgrade(url)
    expect(server.off('upgrade', ignore).listenerCount('upgrade')).toBe(0)

    const outgoing = request(url + ITEM, { agent: false, headers: UPGRADE }).end()
    expect((await once(outgoing, 'response'))[0].resume().statusCode).toBe(200)
  })
}

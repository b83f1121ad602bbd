import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { type Kit, raise, watch } from './kit'

export function describeGateways(kit: Kit) {
  const { UseFilters, UseGuards } = kit.common
  const { SubscribeMessage, WebSocketGateway, WsException } = kit.require('@nestjs/websockets')
  const { map, timer } = kit.require('rxjs')

  function shop(client, withSnagline = true) {
    @WebSocketGateway()
    class ChatGateway {
      handleConnection(socket) {
        socket.user = { id: 42, passwordHash: 'x' }
      }

      @SubscribeMessage('say')
      async say(_socket, { id }) {
        client.leaveBreadcrumb(`Saying ${id}`)
        await sleep(20 - id)
        raise(new Error(String(id)))
      }

      @SubscribeMessage('healthy')
      healthy() {
        return { event: 'fine', data: 1 }
      }

      @SubscribeMessage('guard')
      @UseGuards({ canActivate: () => raise(new Error('guard')) })
      guard() {}

      @SubscribeMessage('stream')
      stream() {
        return timer(5).pipe(map(() => raise(new Error('stream'))))
      }

      @SubscribeMessage('filtered')
      @UseFilters({ catch: (_error, host) => void host.switchToWs().getClient().emit('mine') })
      filtered() {
        raise(new Error('filtered'))
      }

      @SubscribeMessage('refused')
      refused() {
        raise(new WsException('No such room'))
      }

      @SubscribeMessage('denied')
      @UseGuards({ canActivate: () => false })
      denied() {}
    }
    const imports = withSnagline ? [kit.snagline.SnaglineModule.forRoot({ client })] : []
    return kit.moduleOf({ imports, providers: [ChatGateway] })
  }

  async function socketIo(module: unknown) {
    const { url } = await kit.serve(module)
    const socket = kit.require('socket.io-client').io(url, { forceNew: true, reconnection: false })
    onTestFinished(() => void socket.close())
    const ask = (event: string) =>
      new Promise((resolve) => {
        socket.offAny()
        socket.onAny((...reply) => resolve(reply)).emit(event, {})
      })
    return { ask, send: (event: string, data: object) => socket.emit(event, data) }
  }

  async function ws(module: unknown) {
    const { WsAdapter } = kit.require('@nestjs/platform-ws')
    const { url } = await kit.serve(module, 'fastify', (app) =>
      app.useWebSocketAdapter(new WsAdapter(app)),
    )
    const socket = new (kit.require('ws'))(url.replace('http', 'ws'))
    onTestFinished(() => socket.terminate())
    await once(socket, 'open')
    return { send: (event: string, data: object) => socket.send(JSON.stringify({ event, data })) }
  }

  describe('a gateway', () => {
    test.each(['handleConnection', 'handleDisconnect'])('gives %s a scope', async (hook) => {
      const { client, transport, events } = watch()
      @WebSocketGateway()
      class Lobby {
        async [hook]() {
          await sleep(1)
          client.setUser({ id: '42' })
          client.notify(new Error('in the hook'))
        }
      }
      const imports = [kit.snagline.SnaglineModule.forRoot({ client })]
      const { url } = await kit.serve(kit.moduleOf({ imports, providers: [Lobby] }))
      const socket = kit.require('socket.io-client').io(url, { forceNew: true })
      socket.on('connect', () => socket.close())
      await transport.waitForEvents(1)
      client.notify(new Error('elsewhere'))

      const [inside, outside] = await events()
      expect(inside).toMatchObject({ context: `WS Lobby.${hook}`, user: { id: '42' } })
      expect(outside.user?.id).toBeUndefined()
    })

    // Filters apply to a gateway's hooks from Nest 12 on.
    const testWithFilters = kit.major >= 12 ? test : () => {}
    testWithFilters('keeps that scope and the filters when a hook fails', async () => {
      const { client, events } = watch()
      @WebSocketGateway()
      class Lobby {
        @UseFilters({ catch: (_error, host) => void host.switchToWs().getClient().emit('mine') })
        async handleConnection() {
          client.setUser({ id: '42' })
          raise(new Error('No lobby'))
        }
      }
      const imports = [kit.snagline.SnaglineModule.forRoot({ client })]
      const { url } = await kit.serve(kit.moduleOf({ imports, providers: [Lobby] }))
      const socket = kit.require('socket.io-client').io(url, { forceNew: true })
      onTestFinished(() => void socket.close())
      await new Promise((resolve) => socket.on('mine', resolve))
      expect(await events()).toMatchObject([{ unhandled: true, user: { id: '42' } }])
    })

    test('keeps the listeners that handleConnection adds in its scope', async () => {
      const { client, transport } = watch()
      @WebSocketGateway()
      class Lobby {
        handleConnection(socket) {
          socket.on('signIn', (id) => {
            client.setUser({ id })
            client.notify(new Error('Signed in'))
          })
        }
      }
      const imports = [kit.snagline.SnaglineModule.forRoot({ client })]
      const { url } = await kit.serve(kit.moduleOf({ imports, providers: [Lobby] }))
      const socket = kit.require('socket.io-client').io(url, { forceNew: true })
      socket.on('connect', () => socket.emit('signIn', '42'))
      onTestFinished(() => void socket.close())
      expect(await transport.waitForEvents(1)).toMatchObject([{ user: { id: '42' } }])
      expect(client.getUser()).toEqual({})
    })

    test.each([['polling'], ['websocket'], ['polling', 'websocket']])(
      "keeps socket.io's own middleware and listeners with their caller, over %s %s",
      async (...transports) => {
        const { client, transport } = watch({ holdTimeout: 0 })
        @WebSocketGateway()
        class Lobby {
          afterInit(server) {
            server.engine.use((_request, _response, next) => next(client.addFeatureFlag('polled')))
            server.use((socket, next) => next(client.setUser(socket.handshake.auth.id)))
            server.on('connection', (socket) => socket.on('say', (id) => client.notify(id)))
          }
        }
        const imports = [kit.snagline.SnaglineModule.forRoot({ client })]
        const { url } = await kit.serve(kit.moduleOf({ imports, providers: [Lobby] }))
        const { io } = kit.require('socket.io-client')
        const sockets = ['ann', 'bob'].map((id) =>
          io(url, { forceNew: true, transports, auth: { id } }),
        )
        onTestFinished(() => void sockets.map((socket) => socket.close()))
        const isSettled = (socket) =>
          socket.connected && socket.io.engine.transport.name === transports.at(-1)
        await expect.poll(() => sockets.every(isSettled), { timeout: 15_000 }).toBe(true)
        for (const socket of sockets) socket.emit('say', socket.auth.id)
        await transport.waitForEvents(2)
        client.notify('elsewhere')

        const [first, second, outside] = await transport.waitForEvents(3)
        for (const event of [first, second]) expect(event.user.id).toBe(event.exceptions[0].message)
        expect([outside.user?.id, outside.featureFlags ?? []]).toEqual([undefined, []])
      },
    )

    test('reports failures, skips client errors, and leaves the replies alone', async () => {
      const failures = ['guard', 'stream', 'filtered']
      const { client, messages } = watch()
      const bare = await socketIo(shop(client, false))
      const { ask } = await socketIo(shop(client))

      for (const event of ['healthy', 'refused', 'denied', ...failures]) {
        expect(await ask(event)).toEqual(await bare.ask(event))
      }
      expect(await messages()).toEqual(failures)
    })

    test.each([
      ['socket.io', socketIo],
      ['ws', ws],
    ])('gives each message on one %s connection its own scope', async (_name, connect) => {
      const { client, transport } = watch()
      const { send } = await connect(shop(client))
      for (const id of [1, 2, 3]) send('say', { id })

      for (const event of await transport.waitForEvents(3)) {
        const id = event.exceptions[0].message
        expect(event).toMatchObject({
          context: 'WS say',
          unhandled: true,
          breadcrumbs: [{ name: `Saying ${id}` }],
          session: { events: { unhandled: 1 } },
          metaData: { nest: { controller: 'ChatGateway', handler: 'say', data: { id: +id } } },
        })
        expect(event.user).toEqual({ id: '42' })
      }
    })
  })
}

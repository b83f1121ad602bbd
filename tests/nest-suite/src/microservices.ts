import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { freePort, type Kit, raise, watch } from './kit'

export function describeMicroservices(kit: Kit) {
  const { BadRequestException, Controller, UseFilters, UseGuards, UseInterceptors } = kit.common
  const rpc = kit.require('@nestjs/microservices')
  const { EventPattern, MessagePattern, Payload, RpcException } = rpc
  const { lastValueFrom, map, throwError, timer } = kit.require('rxjs')

  function shop(client, withSnagline = true) {
    const signIn = async (context) => {
      client.setUser({ id: context.switchToRpc().getData().id })
      return true
    }
    const logAndAnswer = (error) => {
      client.notify(error)
      return throwError(() => 'mine')
    }

    @Controller()
    class OrdersController {
      @MessagePattern({ cmd: 'charge' })
      @UseGuards({ canActivate: signIn })
      async charge(@Payload() { id }: { id: number }) {
        client.leaveBreadcrumb(`Charging ${id}`)
        await sleep(20 - id)
        raise(new Error(String(id)))
      }

      @MessagePattern('healthy')
      healthy() {
        return timer(1).pipe(map(() => 'fine'))
      }

      @MessagePattern('guard')
      @UseGuards({ canActivate: () => raise(new Error('guard')) })
      guard() {}

      @MessagePattern('pipe')
      pipe(@Payload({ transform: () => raise(new Error('pipe')) }) _data: object) {}

      @MessagePattern('stream')
      @UseInterceptors({ intercept: (_context, next) => next.handle() })
      stream() {
        client.leaveBreadcrumb('Streaming')
        return timer(5).pipe(map(() => raise(new Error('stream'))))
      }

      @MessagePattern('filtered')
      @UseFilters({ catch: logAndAnswer })
      filtered() {
        raise(new Error('filtered'))
      }

      @MessagePattern('wrapped')
      wrapped() {
        raise(new RpcException(new Error('wrapped')))
      }

      @MessagePattern('refused')
      refused() {
        raise(new RpcException('No such order'))
      }

      @MessagePattern('invalid')
      invalid() {
        raise(new BadRequestException())
      }

      @MessagePattern('denied')
      @UseGuards({ canActivate: () => false })
      denied() {}

      @EventPattern('order.placed')
      placed() {
        raise(new Error('placed'))
      }
    }
    const imports = withSnagline ? [kit.snagline.SnaglineModule.forRoot({ client })] : []
    return kit.moduleOf({ imports, controllers: [OrdersController] })
  }

  async function connect(module: unknown, mode: string) {
    const tcp = {
      transport: rpc.Transport.TCP,
      options: { host: '127.0.0.1', port: await freePort() },
    }
    if (mode === 'hybrid') {
      await kit.serve(module, 'express', async (app) => {
        app.connectMicroservice(tcp)
        await app.startAllMicroservices()
      })
    } else {
      const app = await kit.core.NestFactory.createMicroservice(module, { ...tcp, logger: false })
      await app.listen()
      onTestFinished(() => app.close())
    }
    const proxy = rpc.ClientProxyFactory.create(tcp)
    onTestFinished(() => proxy.close())
    const send = (pattern, data = {}) =>
      lastValueFrom(proxy.send(pattern, data)).catch((error) => ({ error }))
    return { proxy, send }
  }

  describe.each(['standalone', 'hybrid'])('a %s TCP microservice', (mode) => {
    test('reports failures, skips client errors, and leaves the replies alone', async () => {
      const failures = ['guard', 'pipe', 'stream', 'filtered', 'wrapped']
      const patterns = ['healthy', 'refused', 'invalid', 'denied', ...failures]
      const { client, transport, events, messages } = watch()
      const bare = await connect(shop(watch().client, false), mode)
      const { send } = await connect(shop(client), mode)

      for (const pattern of patterns) expect(await send(pattern)).toEqual(await bare.send(pattern))
      expect(await messages()).toEqual(failures)
      const [, , stream] = await events()
      expect(stream).toMatchObject({ context: 'RPC stream', breadcrumbs: [{ name: 'Streaming' }] })
      const counts = transport.sessions.flatMap(({ sessionCounts }) => sessionCounts)
      expect(counts.reduce((sum, each) => sum + each.sessionsStarted, 0)).toBe(patterns.length)
    })

    test('gives each message one scope, from its guard on', async () => {
      const { client, events } = watch()
      const { send } = await connect(shop(client), mode)
      await Promise.all([1, 2, 3].map((id) => send({ cmd: 'charge' }, { id, password: 'hunter2' })))

      expect(await events()).toHaveLength(3)
      for (const event of await events()) {
        const id = event.exceptions[0].message
        expect(event).toMatchObject({
          context: 'RPC {"cmd":"charge"}',
          unhandled: true,
          user: { id },
          breadcrumbs: [{ name: `Charging ${id}` }],
          session: { events: { unhandled: 1 } },
          device: { runtimeVersions: { nest: kit.version } },
          metaData: { nest: { controller: 'OrdersController', handler: 'charge' } },
        })
        expect(event.metaData.nest.data).toEqual({ id: Number(id), password: '[REDACTED]' })
      }
    })

    test('reports an event handler’s failure', async () => {
      const { client, transport } = watch()
      const { proxy } = await connect(shop(client), mode)
      proxy.emit('order.placed', {})
      expect(await transport.waitForEvents(1)).toMatchObject([{ context: 'RPC order.placed' }])
    })
  })
}

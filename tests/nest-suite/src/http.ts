import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { type Kit, PLATFORMS, post, watch } from './kit'

export function describeHttp(kit: Kit) {
  const { Body, Catch, Controller, Get, Injectable, Module, Param, Post, Scope } = kit.common
  const { UseFilters, UseGuards, UseInterceptors, Version, VersioningType } = kit.common
  const { BadGatewayException, NotFoundException } = kit.common
  const { Sse, StreamableFile } = kit.common
  const { map, timer } = kit.require('rxjs')
  const { SnaglineModule } = kit.snagline
  const PHASES = ['middleware', 'guard', 'interceptor', 'pipe', 'handler', 'scoped']

  const raise = (message: string) => () => {
    throw new Error(message)
  }

  function filterWith(statusCode: number, name = 'mine') {
    @Catch()
    class Filter {
      catch(_error, host) {
        const response = host.switchToHttp().getResponse()
        const raw = response.raw ?? response
        raw.statusCode = statusCode
        raw.end(name)
      }
    }
    return Filter
  }

  function shop(client, { imports = [SnaglineModule.forRoot({ client })], providers = [] } = {}) {
    @Controller('orders')
    class OrdersController {
      @Get('middleware')
      middleware() {}

      @Get('guard')
      @UseGuards({ canActivate: raise('guard') })
      guard() {}

      @Get('interceptor')
      @UseInterceptors({ intercept: raise('interceptor') })
      interceptor() {}

      @Get('pipe')
      pipe(@Param('id', { transform: raise('pipe') }) _id: string) {}

      @Get('handler')
      handler() {
        throw new Error('handler')
      }

      @Get('upstream')
      upstream() {
        throw new BadGatewayException('No stock service', { cause: new Error('ECONNREFUSED') })
      }

      @Get('missing')
      missing() {
        throw new NotFoundException()
      }

      @Get('export')
      export() {
        async function* rows() {
          yield 'first row'
          await sleep(20)
          throw new Error('export')
        }
        return new StreamableFile(Readable.from(rows(), { objectMode: false }))
      }

      @Get('invoice')
      invoice() {
        return new StreamableFile(
          new Readable({
            read() {
              this.destroy(new Error('invoice'))
            },
          }),
        )
      }

      @Sse('feed')
      feed() {
        return timer(0, 20).pipe(map((tick) => (tick > 0 ? raise('feed')() : { data: 'first' })))
      }

      @Sse('totals/:from')
      totals(@Param('from') from: string) {
        return timer(0, 20).pipe(map((tick) => ({ data: { total: tick < Number(from) ? 1 : 1n } })))
      }

      @Sse('empty')
      empty() {
        return timer(0).pipe(map(raise('no rows')))
      }

      @Get('files/*')
      files() {
        throw new Error('files')
      }

      @Get('by-id/:id')
      @Version('2')
      find() {
        throw new Error('find')
      }

      @Post('note/:id')
      async note(@Param('id') id: string, @Body() _body: object) {
        client.setUser({ id })
        await sleep(20 - Number(id))
        client.notify(new Error(id))
      }
    }

    @Controller('orders')
    @UseFilters(filterWith(503, 'controller'))
    class FilteredController {
      @Get('by-controller')
      byController() {
        throw new Error('by controller')
      }

      @Get('by-route')
      @UseFilters(filterWith(502, 'route'))
      byRoute() {
        throw new Error('by route')
      }
    }

    @Injectable({ scope: Scope.REQUEST })
    class Basket {
      constructor() {
        throw new Error('scoped')
      }
    }

    @Controller('orders')
    class ScopedController {
      constructor(readonly basket: Basket) {}

      @Get('scoped')
      scoped() {}
    }

    @Module({
      imports,
      controllers: [OrdersController, FilteredController, ScopedController],
      providers: [Basket, ...providers],
    })
    class AppModule {
      configure(consumer) {
        const middleware = (request, _response, next) => {
          client.leaveBreadcrumb('In middleware')
          if (request.originalUrl.endsWith('middleware')) throw new Error('middleware')
          next()
        }
        consumer.apply(middleware).forRoutes(kit.major === 10 ? '*' : '{*rest}')
      }
    }
    return AppModule
  }

  async function replies(url: string, paths: string[]) {
    const found: string[] = []
    for (const path of paths) {
      const response = await fetch(`${url}/orders/${path}`)
      found.push(`${response.status} ${await response.text()}`)
    }
    return found
  }

  describe.each(PLATFORMS)('HTTP on %s', (platform) => {
    test('reports an error from every phase, and leaves the replies as they were', async () => {
      const { client, events, messages } = watch()
      const bare = await kit.serve(shop(client, { imports: [] }), platform)
      const expected = await replies(bare.url, PHASES)
      expect(await events()).toEqual([])
      client.clearBreadcrumbs()

      const { url } = await kit.serve(shop(client), platform)
      expect(await replies(url, PHASES)).toEqual(expected)
      expect(await messages()).toEqual(PHASES)
      for (const event of await events()) {
        expect(event).toMatchObject({ unhandled: true, response: { statusCode: 500 } })
        expect(event.context).toBe(`GET /orders/${event.exceptions[0].message}`)
        expect(event.breadcrumbs.map(({ name }) => name)).toEqual(['In middleware'])
      }
    })

    test('names the controller, the handler and the version of Nest that runs', async () => {
      const { client, events } = watch()
      const { url } = await kit.serve(shop(client), platform)
      await replies(url, ['guard', 'handler', 'scoped'])

      expect((await events()).map((event) => event.metaData.nest)).toEqual([
        { type: 'http', controller: 'OrdersController', handler: 'guard' },
        { type: 'http', controller: 'OrdersController', handler: 'handler' },
        { type: 'http', controller: 'ScopedController', handler: 'scoped' },
      ])
      const [event] = await events()
      expect(event.device.runtimeVersions.nest).toBe(kit.version)
      expect(Number.parseInt(kit.version, 10)).toBe(kit.major)
    })

    test.each(['APP_FILTER', 'useGlobalFilters'])('sees what %s takes', async (how) => {
      const { client, messages } = watch()
      const Filter = filterWith(500)
      const isProvider = how === 'APP_FILTER'
      const providers = isProvider ? [{ provide: kit.core.APP_FILTER, useClass: Filter }] : []
      const { url } = await kit.serve(shop(client, { providers }), platform, (app) => {
        if (!isProvider) app.useGlobalFilters(new Filter())
      })

      expect(await replies(url, PHASES)).toEqual(PHASES.map(() => '500 mine'))
      expect(await replies(url, ['by-controller', 'by-route'])).toEqual([
        '503 controller',
        '502 route',
      ])
      expect(await messages()).toEqual([...PHASES, 'by controller', 'by route'])
    })

    test('skips whatever a filter turns into a client error', async () => {
      const { client, events } = watch()
      const { url } = await kit.serve(shop(client), platform, (app) =>
        app.useGlobalFilters(new (filterWith(401))()),
      )
      expect(await replies(url, PHASES)).toEqual(PHASES.map(() => '401 mine'))
      expect(await events()).toEqual([])
      expect(client.stats().dropped.expected).toBe(PHASES.length)
    })

    test('reports a 5xx HttpException with its cause, and no 404', async () => {
      const { client, events } = watch()
      const { url } = await kit.serve(shop(client), platform)
      await replies(url, ['missing', 'unknown', 'upstream'])

      expect(await events()).toMatchObject([
        {
          response: { statusCode: 502 },
          exceptions: [
            { errorClass: 'BadGatewayException', message: 'No stock service' },
            { message: 'ECONNREFUSED' },
          ],
        },
      ])
    })

    test('reports a file or an event stream that fails halfway', async () => {
      const { client, events } = watch()
      const bodies = async ({ url }) => {
        const read = (path) => fetch(`${url}/orders/${path}`).then((reply) => reply.text())
        return [await read('export').catch(() => 'cut off'), await read('feed')]
      }
      const expected = await bodies(await kit.serve(shop(client, { imports: [] }), platform))
      expect(await bodies(await kit.serve(shop(client), platform))).toEqual(expected)

      expect(await events()).toMatchObject(
        ['export', 'feed'].map((name) => ({
          exceptions: [{ message: name }],
          metaData: { request: { replyCutOff: true }, nest: { handler: name } },
        })),
      )
    })

    test.each([
      ['whose first event cannot be written', 'totals/0', 'BigInt'],
      ['whose second event cannot be written', 'totals/1', 'BigInt'],
      ['that fails as it begins', 'empty', 'no rows'],
    ])('reports a stream %s once', async (_, path, message) => {
      const { client, transport, events } = watch()
      const { url } = await kit.serve(shop(client), platform)
      await (await fetch(`${url}/orders/${path}`)).text()
      await transport.waitForEvents(1)
      expect(await events()).toMatchObject([
        { exceptions: [{ message: expect.stringContaining(message) }] },
      ])
    })

    test('reports a file that fails before its first byte, whatever Nest answers', async () => {
      const { client, transport, events } = watch()
      const { url } = await kit.serve(shop(client), platform)
      const { status } = await fetch(`${url}/orders/invoice`)
      await transport.waitForEvents(1)
      expect(await events()).toMatchObject([
        { exceptions: [{ message: 'invoice' }], response: { statusCode: status } },
      ])
    })

    test('asks the `user` function for the user', async () => {
      const { client, events } = watch()
      const user = (request) => ({ id: request.headers['x-account'] })
      const imports = [SnaglineModule.forRoot({ client, user })]
      const { url } = await kit.serve(shop(client, { imports }), platform)
      await fetch(`${url}/orders/handler`, { headers: { 'x-account': '42' } })
      expect(await events()).toMatchObject([{ user: { id: '42' } }])
    })

    test('has the prefix and the version in the route', async () => {
      const { client, events } = watch()
      const { url } = await kit.serve(shop(client), platform, (app) =>
        app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI }),
      )
      await replies(`${url}/api/v2`, ['by-id/7'])
      await replies(`${url}/api`, ['middleware', 'files/a/b'])

      expect((await events()).map((event) => event.context)).toEqual([
        'GET /api/v2/orders/by-id/:id',
        'GET /api/orders/middleware',
        expect.stringMatching(/^GET \/api\/orders\/files\/\{?\*/),
      ])
    })

    test('finds the handler that a version header chooses', async () => {
      const { client, events } = watch()
      const { url } = await kit.serve(shop(client), platform, (app) =>
        app.enableVersioning({ type: VersioningType.HEADER, header: 'x-version' }),
      )
      await fetch(`${url}/orders/by-id/7`, { headers: { 'x-version': '2' } })
      expect(await events()).toMatchObject([
        { context: 'GET /orders/by-id/:id', metaData: { nest: { handler: 'find' } } },
      ])
    })

    test('gives a body parser’s error a scope and a session', async () => {
      const { client, events } = watch()
      const imports = [SnaglineModule.forRoot({ client, shouldReport: () => true })]
      const { url } = await kit.serve(shop(client, { imports }), platform, (app) =>
        app.use((_request, _response, next) => {
          client.setUser({ id: 'early' })
          next()
        }),
      )
      expect((await post(`${url}/orders/note/1`, '{"broken')).status).toBe(400)

      expect(await events()).toMatchObject([
        {
          user: { id: 'early' },
          request: { httpMethod: 'POST' },
          response: { statusCode: 400 },
          session: { events: { unhandled: 1 } },
        },
      ])
      expect(client.getUser()).toEqual({})
    })

    test('keeps requests apart after a middleware has lost the async context', async () => {
      const { client, events } = watch()
      const parked: (() => void)[] = []
      const { url } = await kit.serve(shop(client), platform, (app) =>
        app.use((_request, _response, next) => {
          if (parked.push(next) === 5) for (const resume of parked) resume()
        }),
      )
      await Promise.all([1, 2, 3, 4, 5].map((id) => post(`${url}/orders/note/${id}`, { id })))

      expect(await events()).toHaveLength(5)
      for (const { exceptions, user, request, metaData } of await events()) {
        expect([user.id, String(request.body.id)]).toEqual(Array(2).fill(exceptions[0].message))
        expect(metaData.nest.handler).toBe('note')
      }
    })
  })

  test('leaves Express’s settings open to the application', async () => {
    const { client } = watch()
    const { url } = await kit.serve(shop(client), 'express', (app) =>
      app.set('case sensitive routing', true),
    )
    const bare = await kit.serve(shop(client, { imports: [] }), 'express', (app) =>
      app.set('case sensitive routing', true),
    )
    expect(await replies(url, ['HANDLER'])).toEqual(await replies(bare.url, ['HANDLER']))
  })

  test.each([true, false])('follows forwarded headers if `trust proxy` is %s', async (trusts) => {
    const { client, events } = watch()
    const { url } = await kit.serve(shop(client), 'express', (app) =>
      app.set('trust proxy', trusts),
    )
    const headers = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'shop.example.com:8443' }
    await fetch(`${url}/orders/handler`, { headers })
    const origin = trusts ? 'https://shop.example.com:8443' : url
    expect(await events()).toMatchObject([{ request: { url: `${origin}/orders/handler` } }])
  })

  test('gives a scope to a request that Fastify injects', async () => {
    const { client, events } = watch()
    const { app } = await kit.serve(shop(client), 'fastify')
    await app.inject({ method: 'GET', url: '/orders/handler' })
    expect(await events()).toMatchObject([
      { context: 'GET /orders/handler', breadcrumbs: [{ name: 'In middleware' }] },
    ])
  })
}

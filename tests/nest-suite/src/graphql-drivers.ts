import { describe, expect, test } from 'vitest'
import { type Kit, post, raise, watch } from './kit'

const typeDefs = `
  type Order { total: Int, note: String! }
  type Subscription { orders: Order }
  type Query { order: Order, broken: Int, missing: Int, masked: Int, primitive: Int }
`

/** Each with the majors of Nest that it is installed for. */
const DRIVERS = [
  ['@nestjs/mercurius', 'MercuriusDriver', 'fastify', [11, 12]],
  ['@graphql-yoga/nestjs', 'YogaDriver', 'express', [11]],
  ['@graphql-yoga/nestjs', 'YogaDriver', 'fastify', [11]],
] as const

export function describeGraphqlDrivers(kit: Kit) {
  const { NotFoundException, UseFilters } = kit.common
  const { GraphQLModule, Query, ResolveField, Resolver, Subscription } =
    kit.require('@nestjs/graphql')

  @Resolver('Order')
  class Orders {
    @Query('order')
    order() {
      return {}
    }

    @ResolveField('total')
    total() {
      raise(new TypeError('total'))
    }

    @Subscription('orders')
    async *orders() {
      yield { orders: {} }
      raise(new Error('no feed'))
    }

    @Query('broken')
    broken() {
      raise(new Error('broken'))
    }

    @Query('missing')
    missing() {
      raise(new NotFoundException())
    }

    @Query('masked')
    @UseFilters({ catch: () => new Error('Something went wrong') })
    masked() {
      raise(new Error('masked'))
    }

    @Query('primitive')
    primitive() {
      raise('primitive')
    }
  }

  for (const [from, name, platform, majors] of DRIVERS) {
    if (!majors.some((major) => major === kit.major)) continue
    describe(`${name} on ${platform}`, () => {
      test('reports each failure once under its operation, and leaves the replies alone', async () => {
        const { client, events } = watch()
        const serve = (...more) => {
          const graphql = GraphQLModule.forRoot({ driver: kit.require(from)[name], typeDefs })
          return kit.serve(
            kit.moduleOf({ imports: [graphql, ...more], providers: [Orders] }),
            platform,
          )
        }
        const servers = [
          await serve(),
          await serve(kit.snagline.SnaglineModule.forRoot({ client })),
        ]
        const fields = ['broken', 'masked', 'primitive', 'missing', 'unknown', 'order { note }']
        for (const query of [
          'query Basket { order { total } }',
          ...fields.map((f) => `{ ${f} }`),
        ]) {
          const [bare, watched] = await Promise.all(
            servers.map(async ({ url }) => (await post(`${url}/graphql`, { query })).text()),
          )
          expect(watched).toBe(bare)
        }
        expect((await events()).map((each) => [each.context, each.exceptions[0].message])).toEqual([
          ['query Basket', 'total'],
          ['query broken', 'broken'],
          ['query masked', 'masked'],
          ['query primitive', 'primitive'],
          ['query order', expect.stringContaining('non-nullable')],
        ])
      })

      test("reports a subscription's field and its generator", async () => {
        const { client, transport } = watch()
        const driver = kit.require(from)[name]
        const imports = [
          GraphQLModule.forRoot({ driver, typeDefs, subscription: true, logging: false }),
          kit.snagline.SnaglineModule.forRoot({ client }),
        ]
        const { url } = await kit.serve(kit.moduleOf({ imports, providers: [Orders] }), platform)
        const query = 'subscription Orders { orders { total } }'
        if (name === 'YogaDriver') {
          const headers = { accept: 'text/event-stream' }
          await (await fetch(`${url}/graphql?query=${query}`, { headers })).text()
        } else {
          const socket = kit.require('graphql-ws').createClient({
            url: `${url.replace('http', 'ws')}/graphql`,
            webSocketImpl: kit.require('ws'),
          })
          await new Promise((error) =>
            socket.subscribe({ query }, { next() {}, error, complete() {} }),
          )
        }
        expect(await transport.waitForEvents(2)).toMatchObject([
          { context: 'subscription Orders', exceptions: [{ message: 'total' }] },
          { exceptions: [{ message: 'no feed' }] },
        ])
      })
    })
  }
}

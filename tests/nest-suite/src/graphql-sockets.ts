import { once } from 'node:events'
import { describe, expect, onTestFinished, test } from 'vitest'
import { type Kit, raise, watch } from './kit'

const typeDefs = `
  type Order { id: Int, total: Int, note: String!, coupon: Int }
  type Query { order: Order, broken: Int }
  type Subscription { orders(user: String): Order, converted: Int, refused: Int }
`

/** Each with the name of its subprotocol, its message that starts an operation, and its result's. */
const PROTOCOLS = {
  'graphql-ws': ['graphql-transport-ws', 'subscribe', 'next'],
  'subscriptions-transport-ws': ['graphql-ws', 'start', 'data'],
}

export function describeGraphqlSockets(kit: Kit) {
  const { GraphQLModule, Query, ResolveField, Resolver, Subscription } =
    kit.require('@nestjs/graphql')
  const { ApolloDriver } = kit.require('@nestjs/apollo')

  async function serveShop(protocol: string, options: object) {
    const watched = watch()
    const { client } = watched

    @Resolver('Order')
    class Orders {
      @Query('order')
      order() {
        return {}
      }

      @Query('broken')
      broken() {
        raise(new Error('broken'))
      }

      @ResolveField('total')
      total({ id }) {
        raise(new Error(`total ${id}`))
      }

      @ResolveField('coupon')
      coupon() {
        raise(new kit.common.NotFoundException())
      }

      @Subscription('orders')
      orders(_root, { user }) {
        client.setUser({ id: user })
        return feed({ orders: { id: 1 } }, { orders: { id: 2 } })
      }

      @Subscription('converted', { resolve: () => raise(new Error('converted')) })
      converted() {
        return feed({})
      }

      @Subscription('refused')
      refused() {
        raise(new Error('refused'))
      }
    }

    const imports = [
      GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, playground: false, ...options }),
      kit.snagline.SnaglineModule.forRoot({ client }),
    ]
    const { url } = await kit.serve(kit.moduleOf({ imports, providers: [Orders] }), 'express')
    return { ...watched, ask: (query: string) => resultsOf(url, protocol, query) }
  }

  async function* feed(...items: object[]) {
    yield* items
  }

  async function resultsOf(url: string, protocol: string, query: string) {
    const [subprotocol, start, next] = PROTOCOLS[protocol]
    const socket = new (kit.require('ws'))(`${url.replace('http', 'ws')}/graphql`, subprotocol)
    onTestFinished(() => socket.terminate())
    await once(socket, 'open')
    socket.send(JSON.stringify({ type: 'connection_init' }))
    await once(socket, 'message')
    socket.send(JSON.stringify({ id: '1', type: start, payload: { query } }))
    const results: unknown[] = []
    await new Promise((resolve) =>
      socket.on('message', (data) => {
        const { type, payload } = JSON.parse(data)
        if (type === next) results.push(payload)
        else resolve(type)
      }),
    )
    return results
  }

  const protocols = kit.major < 12 ? Object.keys(PROTOCOLS) : ['graphql-ws']

  describe.each(protocols)('Apollo over %s', (protocol) => {
    const subscriptions = { [protocol]: true }

    test('reports each failed field of a subscription, with its subscriber', async () => {
      const { ask, events } = await serveShop(protocol, { subscriptions })
      const users = ['ann', 'bob']
      await Promise.all(
        users.map((user) => ask(`subscription { orders(user: "${user}") { total coupon } }`)),
      )
      const seen = (await events()).map(({ user, exceptions, context, metaData }) =>
        [user.id, exceptions[0].message, context, metaData.nest.path].join(),
      )
      expect(seen.sort()).toEqual(
        users.flatMap((user) =>
          [1, 2].map((id) => `${user},total ${id},GRAPHQL orders,orders.total`),
        ),
      )
    })

    test.each([[[]], [['filters', 'guards']]])(
      'reports every other failure once, with the enhancers %j',
      async (fieldResolverEnhancers) => {
        const { ask, messages } = await serveShop(protocol, {
          subscriptions,
          fieldResolverEnhancers,
        })
        await ask('subscription { converted }')
        await ask('subscription { refused }')
        await ask('subscription { noSuchField }')
        await ask('{ first: broken order { total note } }')
        expect((await messages()).sort()).toEqual([
          expect.stringContaining('non-nullable field Order.note'),
          'broken',
          'converted',
          'refused',
          'total undefined',
        ])
      },
    )

    test('names the root field that a failed field is under', async () => {
      const { ask, events } = await serveShop(protocol, { subscriptions })
      await ask('{ broken order { total } }')
      expect(await events()).toMatchObject([
        { context: 'GRAPHQL broken' },
        { context: 'GRAPHQL order', metaData: { nest: { handler: 'order', path: 'order.total' } } },
      ])
    })

    test("leaves the result to the application's own hook", async () => {
      const masked = { errors: [{ message: 'Sorry' }] }
      const hooks =
        protocol === 'graphql-ws'
          ? { onNext: () => masked }
          : { onOperation: (_message, params) => ({ ...params, formatResponse: () => masked }) }
      const { ask, messages } = await serveShop(protocol, { subscriptions: { [protocol]: hooks } })
      expect(await ask('subscription { converted }')).toEqual([masked])
      expect(await messages()).toEqual(['converted'])
    })
  })

  test('Apollo with `installSubscriptionHandlers` reports a field, on the same protocol', async () => {
    const options = { installSubscriptionHandlers: true }
    const { ask, messages } = await serveShop(protocols.at(-1) as string, options)
    await ask('subscription { converted }')
    expect(await messages()).toEqual(['converted'])
  })

  test("Apollo with one context for all sockets never names another caller's user", async () => {
    const subscriptions = { 'graphql-ws': { context: {} } }
    const { ask, events } = await serveShop('graphql-ws', { subscriptions })
    await ask('subscription { orders(user: "ann") { id } }')
    await ask('subscription { orders(user: "bob") { total } }')
    const seen = (await events()).map(({ user, context }) => [user?.id, context])
    expect(seen).toEqual(Array(2).fill([undefined, 'GRAPHQL orders']))
  })
}

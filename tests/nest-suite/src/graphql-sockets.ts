import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { type Kit, post, raise, watch } from './kit'

const typeDefs = `
  type Order { id: Int, total: Int, note: String!, coupon: Int, logged: Int, slow: Int }
  type Query { order(user: String): Order, broken: Int, page(size: Int!): Int }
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

  async function serveShop(protocol: string, options: object, watched = watch()) {
    const { client } = watched
    const gate = new EventEmitter()

    @Resolver('Order')
    class Orders {
      @Query('order')
      order(_root, { user }) {
        if (user) client.setUser({ id: user })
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

      @ResolveField('logged')
      logged() {
        const error = new Error('logged')
        client.addMetadata('stock', { left: 0 })
        client.notify(error)
        raise(error)
      }

      @ResolveField('slow')
      async slow() {
        const opened = once(gate, 'open')
        gate.emit('waiting')
        await opened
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
    return {
      ...watched,
      gate,
      open: () => open(url, protocol),
      ask: async (query: string, { user = '', variables = {} } = {}) =>
        resultsOf(await open(url, protocol, { user }), protocol, { query, variables }),
      post: (query: string, variables = {}) =>
        post(`${url}/graphql`, { query, variables }).then((reply) => reply.json()),
    }
  }

  async function* feed(...items: object[]) {
    yield* items
  }

  async function open(url: string, protocol: string, payload = {}) {
    const [subprotocol] = PROTOCOLS[protocol]
    const socket = new (kit.require('ws'))(`${url.replace('http', 'ws')}/graphql`, subprotocol)
    onTestFinished(() => socket.terminate())
    await once(socket, 'open')
    socket.send(JSON.stringify({ type: 'connection_init', payload }))
    await once(socket, 'message')
    return socket
  }

  async function resultsOf(socket, protocol: string, payload: object) {
    const [, start, next] = PROTOCOLS[protocol]
    socket.send(JSON.stringify({ id: '1', type: start, payload }))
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

    test('keeps the subscriber of a field that passes through filters', async () => {
      const options = { subscriptions, fieldResolverEnhancers: ['filters'] }
      const { ask, events } = await serveShop(protocol, options)
      await ask('subscription { orders(user: "ann") { total } }')
      expect((await events()).map(({ user }) => user?.id)).toEqual(['ann', 'ann'])
    })

    test("names each socket's user from `onConnect`, unless a resolver sets another", async () => {
      const watched = watch()
      const onConnect = async (given) => {
        watched.client.setUser({ id: (given.connectionParams ?? given).user })
        return true
      }
      const options = { subscriptions: { [protocol]: { onConnect } } }
      const { ask, events } = await serveShop(protocol, options, watched)
      await Promise.all([
        ask('{ broken order { total } }', { user: 'ann' }),
        ask('subscription { converted }', { user: 'bob' }),
        ask('{ order(user: "dan") { total } }', { user: 'cat' }),
      ])
      const seen = (await events()).map(({ user, context }) => `${user?.id} ${context}`)
      expect(seen.sort()).toEqual([
        'ann GRAPHQL broken',
        'ann GRAPHQL order',
        'bob GRAPHQL converted',
        'dan GRAPHQL order',
      ])
    })

    test.each([
      [[], 'GRAPHQL order'],
      [['guards'], 'GRAPHQL order'],
      [['filters'], 'GRAPHQL logged'],
    ])(
      "makes one event of a field's error that is reported and thrown on, with %j",
      async (fieldResolverEnhancers, context) => {
        const { ask, events } = await serveShop(protocol, { subscriptions, fieldResolverEnhancers })
        await ask('{ order { logged } }')
        expect(await events()).toMatchObject([
          { unhandled: true, context, metaData: { stock: { left: 0 } } },
        ])
      },
    )

    test('reports a field that failed before its caller left', async () => {
      const { open, gate, messages } = await serveShop(protocol, { subscriptions })
      const socket = await open()
      void resultsOf(socket, protocol, { query: '{ order { total slow } }' })
      await once(gate, 'waiting')
      socket.close()
      await once(socket, 'close')
      await sleep(50)
      gate.emit('open')
      await expect.poll(messages).toEqual(['total undefined'])
    })

    test("takes null for a required argument as the caller's mistake", async () => {
      const { ask, post, events } = await serveShop(protocol, { subscriptions })
      const [query, variables] = ['query ($size: Int = 1) { page(size: $size) }', { size: null }]
      const refusal = { errors: [{ message: expect.stringContaining('null') }] }
      expect(await ask(query, { variables })).toMatchObject([refusal])
      expect(await post(query, variables)).toMatchObject(refusal)
      expect(await events()).toEqual([])
    })

    test('with a context that is an object, blames no earlier caller', async () => {
      const { ask, post, events } = await serveShop(protocol, { subscriptions, context: {} })
      await post('{ order(user: "ann") { id } }')
      await post('{ order(user: "bob") { total } }')
      await ask('{ broken }')
      const seen = (await events()).map(({ user, context }) => [user?.id, context])
      expect(seen).toEqual([
        ['bob', 'query order'],
        [undefined, 'GRAPHQL broken'],
      ])
    })

    test("leaves the result to the application's own hook", async () => {
      const masked = { errors: [{ message: 'Sorry' }] }
      const hooks =
        protocol === 'graphql-ws'
          ? { onNext: () => masked }
          : {
              onOperation: (_message, params) =>
                Object.freeze({ ...params, formatResponse: () => masked }),
            }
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

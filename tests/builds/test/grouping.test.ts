import { once } from 'node:events'
import { readFile } from 'node:fs'
import { createServer as createHttpServer } from 'node:http'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'
import { Client, RequestTracker } from '@snagline/core'
import { errorHandler, requestHandler } from '@snagline/express'
import axios from 'axios'
import express from 'express'
import Redis from 'ioredis'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { API_KEY, collect } from './support/project'

const projectRoot = fileURLToPath(new URL('.', import.meta.url))

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections?.())
  return server.address().port
}

async function setUp(options = {}) {
  const collector = await collect()
  const { endpoints } = collector
  const client = Client.make({
    apiKey: API_KEY,
    endpoints,
    spoolDir: false,
    projectRoot,
    ...options,
  })
  onTestFinished(() => client.close(0))
  const events = async () => {
    await client.flush()
    return collector.events
  }
  /** Each event's group as a letter, by Bugsnag's rule, in the order in which they first appear. */
  const groups = async () => {
    const keys = (await events()).map(({ exceptions, groupingHash, groupingDiscriminator }) => {
      const { errorClass, stacktrace } = exceptions.at(-1)
      const top = stacktrace.find((frame) => frame.inProject) ?? stacktrace[0]
      return `${groupingHash ?? [errorClass, top?.file, top?.lineNumber]} ${groupingDiscriminator}`
    })
    return keys.map((key) => 'abcdefgh'[[...new Set(keys)].indexOf(key)]).join('')
  }
  const hangsUp = await listen(createServer((socket) => socket.once('data', () => socket.end())))
  return { client, events, groups, hangsUp }
}

async function visit(server, ...paths) {
  const port = await listen(server)
  for (const path of paths) await (await fetch(`http://127.0.0.1:${port}${path}`)).text()
}

const quietly = (_error, _req, res, _next) => res.sendStatus(500)
const topOf = ({ stacktrace }) => stacktrace.find((frame) => frame.inProject)
const lineOf = (exception) => topOf(exception).code[topOf(exception).lineNumber]

const DRIVERS = {
  pg: (port) => new pg.Client({ host: '127.0.0.1', port }).connect(),
  ioredis: (port) =>
    new Redis({ host: '127.0.0.1', port, retryStrategy: () => null })
      .on('error', () => {})
      .get('a'),
  axios: (port) => axios.get(`http://127.0.0.1:${port}`, { proxy: false }),
  fetch: (port) => fetch(`http://127.0.0.1:${port}`),
}

const readMissingFile = () => new Promise((_, reject) => readFile(`${projectRoot}missing`, reject))

describe.each(Object.entries(DRIVERS))('an error of %s', (_, call) => {
  it('is grouped by the route that it escapes from', async () => {
    const { client, groups, hangsUp } = await setUp()
    const app = express().use(requestHandler(client))
    app.get('/orders/:id', () => call(hangsUp))
    app.get('/users/:name', () => call(hangsUp))
    app.use(errorHandler(client), quietly)
    await visit(createHttpServer(app), '/orders/1', '/users/ann', '/orders/2', '/users/bob')
    expect(await groups()).toBe('abab')
  })

  it('is grouped by the line that reports it, or that wraps it', async () => {
    const { client, events, groups, hangsUp } = await setUp()
    for (let turn = 0; turn < 2; turn++) {
      await call(hangsUp).catch((first) => client.notify(first))
      await call(hangsUp).catch((second) => client.notify(second))
      await call(hangsUp).catch((cause) => client.notify(new Error('Wrapped', { cause })))
    }
    expect(await groups()).toBe('abcabc')
    const [reported, , wrapped] = await events()
    expect(lineOf(reported.exceptions[0])).toContain('notify(first)')
    expect(lineOf(wrapped.exceptions.at(-1))).toContain('Wrapped')
    expect(reported.exceptions.at(-1).stacktrace[0].inProject).toBe(false)
  })
})

describe('an error with no frame in the project', () => {
  it.each([
    ['pg', DRIVERS.pg],
    ['node:fs, with no frames at all', readMissingFile],
    [
      'a wrapper with no frames at all',
      (port) =>
        DRIVERS.pg(port).catch((cause) => {
          throw Object.assign(new TypeError('failed', { cause }), { stack: 'TypeError: failed' })
        }),
    ],
  ])('is grouped by route when one handler reports for all routes: %s', async (_, call) => {
    const { client, groups, hangsUp } = await setUp()
    const app = express().use(requestHandler(client))
    for (const path of ['/orders/:id', '/users/:id']) app.get(path, () => call(hangsUp))
    app.use((error, _req, res, _next) => {
      client.notify(error)
      res.end()
    })
    await visit(createHttpServer(app), '/orders/1', '/users/1', '/orders/2')
    expect(await groups()).toBe('aba')
  })

  it("is not grouped with another driver's on the same route", async () => {
    const { client, groups, hangsUp } = await setUp()
    const app = express().use(requestHandler(client))
    app.get('/:driver', (req) => DRIVERS[req.params.driver](hangsUp))
    await visit(createHttpServer(app.use(errorHandler(client), quietly)), '/pg', '/ioredis', '/pg')
    expect(await groups()).toBe('aba')
  })

  it('is one group for all paths when it comes before any route', async () => {
    const { client, groups, hangsUp } = await setUp()
    const app = express().use(requestHandler(client), () => DRIVERS.pg(hangsUp))
    await visit(createHttpServer(app.use(errorHandler(client), quietly)), '/ann', '/bob')
    expect(await groups()).toBe('aa')
  })

  it('is grouped by the start of the path where there is no router', async () => {
    const { client, groups } = await setUp()
    const tracker = new RequestTracker(client, { framework: 'node:http' })
    const server = createHttpServer((req, res) => {
      tracker.run(req, res, () => tracker.fail(req, `No ${req.url}`))
      res.writeHead(500).end()
    })
    await visit(server, '/api/v1/users/ann', '/api/v1/orders/1', '/api/v1/users/bob')
    expect(await groups()).toBe('aba')
  })

  it("is grouped by its job, without the ids in the job's name, and shows who ran it", async () => {
    const { client, events, groups, hangsUp } = await setUp()
    for (const name of ['import 1', 'backup', 'import 2']) {
      try {
        await client.runJob(name, () => DRIVERS.pg(hangsUp))
      } catch {}
    }
    expect(await groups()).toBe('aba')
    expect(lineOf((await events())[0].exceptions[0])).toContain('runJob')
  })

  it.each([
    ['pg', DRIVERS.pg],
    ['node:fs', readMissingFile],
  ])('keeps the line that reported it when it then escapes: %s', async (_, call) => {
    const { client, events, hangsUp } = await setUp()
    const app = express().use(requestHandler(client))
    app.get('/', () =>
      call(hangsUp).catch((error) => {
        client.notify(error)
        throw error
      }),
    )
    await visit(createHttpServer(app.use(errorHandler(client), quietly)), '/')
    expect(await events()).toMatchObject([{ unhandled: true }])
    expect(lineOf((await events())[0].exceptions[0])).toContain('client.notify(error)')
  })

  it("keeps a callback's hash and discriminator", async () => {
    const { client, events, hangsUp } = await setUp()
    await DRIVERS.pg(hangsUp).catch((error) =>
      client.notify(error, (report) => {
        report.groupingHash = 'database'
        report.setGroupingDiscriminator('north')
      }),
    )
    expect(await events()).toMatchObject([
      { groupingHash: 'database', groupingDiscriminator: 'north' },
    ])
  })
})

it('an error with a frame in the project has no hash', async () => {
  const { client, events } = await setUp()
  client.notify(new Error('Outer', { cause: new Error('Inner') }))
  expect((await events())[0]).not.toHaveProperty('groupingHash')
})

it('an AggregateError is grouped by its own place, whatever its members', async () => {
  const { client, events, groups } = await setUp()
  const [price, name] = [new RangeError('price'), new TypeError('name')]
  for (const members of [[price, name], [name, price], [name]]) {
    client.notify(new AggregateError(members, 'import'))
    client.notify(new Error('backup', { cause: new AggregateError(members) }))
  }
  expect(await groups()).toBe('ababab')
  expect((await events())[0].exceptions.map((each) => each.message)).toEqual([
    'import',
    'price',
    'name',
  ])
})

it("an AggregateError with no frames is grouped by its members' lines, in any order", async () => {
  const { client, groups } = await setUp()
  const price = new Error('price')
  const name = new Error('name')
  for (const members of [[price, name], [name, price], [name]]) {
    const error = Object.assign(new AggregateError(members), { stack: 'AggregateError' })
    client.notify(error, (report) => {
      // As for a crash, which has no call to borrow frames from.
      report.errors[0].stacktrace = []
    })
  }
  expect(await groups()).toBe('aab')
})

it.each([
  [[], true],
  [['code'], false],
])("with the redactedKeys %j, an error's code is in its hash: %s", async (redactedKeys, isIn) => {
  const { client, events } = await setUp({ redactedKeys })
  const stack = 'Error\n    at read (node:net:1:1)'
  client.notify(Object.assign(new Error(), { code: 'SAVE10', stack }))
  expect((await events())[0].groupingHash.includes('SAVE10')).toBe(isIn)
})

describe('rateLimit', () => {
  it('gives each root cause its own allowance, wherever it is wrapped', async () => {
    const { client, events } = await setUp({ rateLimit: 1 })
    const [common, rare] = [new RangeError('common'), new TypeError('rare')]
    for (const cause of [common, rare]) client.notify(new Error('Checkout', { cause }))
    client.notify(new Error('Elsewhere', { cause: common }))
    expect((await events()).map((event) => event.exceptions[1].message)).toEqual(['common', 'rare'])
  })

  it("gives each job its own allowance of a driver's errors", async () => {
    const { client, events, hangsUp } = await setUp({ rateLimit: 1 })
    for (const name of ['import', 'import', 'backup']) {
      await client.runJob(name, () => DRIVERS.pg(hangsUp)).catch(() => {})
    }
    expect((await events()).map((event) => event.context)).toEqual(['import', 'backup'])
  })
})

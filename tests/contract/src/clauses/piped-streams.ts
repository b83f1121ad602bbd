import { errorMonitor, once } from 'node:events'
import { get, type IncomingMessage, type ServerResponse } from 'node:http'
import { PassThrough, pipeline } from 'node:stream'
import { pipeline as pipelinePromise } from 'node:stream/promises'
import type { Client } from '@snagline/core'
import { expect, onTestFinished, test } from 'vitest'
import type { AppUnderTest } from '../app-under-test'
import { serve } from '../serve'
import { ITEM, ITEM_ROUTE, type Stage, stage } from '../stage'

type Route = (response: ServerResponse, client: Client) => unknown

const ignore = (): void => {}

/** Begins a download from a route that never leaves the reply to its framework. */
async function download(
  app: AppUnderTest,
  route: Route,
): Promise<Stage & { reply: IncomingMessage }> {
  const staged = await stage(app, (client) => ({
    async handle({ response }) {
      await route(response, client)
      return new Promise(ignore)
    },
    statusFor: () => 500,
  }))
  const outgoing = get(staged.url + ITEM, { agent: false }).on('error', ignore)
  const [reply] = await once(outgoing, 'response')
  return { ...staged, reply: reply.resume() }
}

function firstRow(): PassThrough {
  const rows = new PassThrough()
  rows.write('row')
  return rows
}

const SWALLOWERS: Record<string, (rows: PassThrough, response: ServerResponse) => unknown> = {
  'ends the reply': (rows, response) => rows.on('error', () => response.end()).pipe(response),
  'leaves the reply open': (rows, response) => rows.on('error', ignore).pipe(response),
  "ignores pipeline's error": (rows, response) => pipeline(rows, response, ignore),
  'ignores the error of a pipeline of an iterator': (rows, response) =>
    pipeline(rows[Symbol.asyncIterator](), response, ignore),
}

export function pipedStreams(app: AppUnderTest): void {
  test.each(Object.entries(SWALLOWERS))(
    'is reported when it breaks and the route %s',
    async (_, pipe) => {
      const rows = firstRow()
      const { events } = await download(app, (response, client) => {
        client.setUser('ann')
        return pipe(rows, response)
      })
      rows.destroy(new Error('Supplier gone'))
      expect((await events(1))[0]).toMatchObject({
        exceptions: [{ message: 'Supplier gone' }],
        context: `GET ${ITEM_ROUTE}`,
        user: { id: 'ann' },
        metaData: { request: { replyCutOff: true } },
      })
    },
  )

  test("is reported when it is a supplier's reply that stops, though nothing listens", async () => {
    let supplied: ServerResponse | undefined
    const supplier = await serve((_, rows) => {
      supplied = rows
      rows.write('row')
    })
    onTestFinished(supplier.close)
    const { events } = await download(app, (response) =>
      get(supplier.url, { agent: false }, (rows) => rows.pipe(response)),
    )
    supplied?.destroy()
    expect((await events(1))[0]?.exceptions).toMatchObject([{ message: 'aborted' }])
  })

  test("is one event, in the route's words, when the route throws for it", async () => {
    const rows = firstRow()
    const { events } = await download(app, (response) =>
      pipelinePromise(rows, response).catch(() => Promise.reject(new Error('Export failed'))),
    )
    rows.destroy(new Error('Supplier gone'))
    expect((await events(1))[0]?.exceptions).toMatchObject([{ message: 'Export failed' }])
  })

  test.each([
    ['it', (error: unknown) => new Error('No export', { cause: error }), ['No export']],
    ['something else', () => new Error('No audit'), ['No audit', 'Supplier gone']],
  ])('is told of once when the route reports %s', async (_, errorFor, messages) => {
    const rows = firstRow()
    const { events } = await download(app, (response, client) =>
      pipeline(rows, response, (error) => client.notify(errorFor(error))),
    )
    rows.destroy(new Error('Supplier gone'))
    const sent = await events(messages.length)
    expect(sent.map((event) => event.exceptions[0]?.message).sort()).toEqual(messages)
  })

  test('is no failure when the route stops it and completes the reply', async () => {
    const rows = firstRow()
    const { events, reply } = await download(app, (response) => {
      rows.once('close', () => setImmediate(() => response.end('done'))).pipe(response)
    })
    rows.destroy()
    await once(reply, 'end')
    await events(0)
  })

  test('is no failure once the route has unpiped it', async () => {
    const rows = firstRow()
    const { events, reply } = await download(app, (response) => {
      rows.once('close', () => setImmediate(() => response.end('done'))).pipe(response)
    })
    rows.on('error', ignore).unpipe().destroy(new Error('Not needed'))
    await once(reply, 'end')
    await events(0)
  })

  test('keeps no listener when it outlives the reply', async () => {
    const news = firstRow()
    const { events, reply } = await download(app, (response) => news.pipe(response))
    reply.destroy()
    const listeners = (): number => news.listenerCount('close') + news.listenerCount(errorMonitor)
    await expect.poll(listeners, { timeout: 15_000 }).toBe(0)
    await events(0)
  })
}

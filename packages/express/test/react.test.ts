import { once } from 'node:events'
import { get } from 'node:http'
import { pipeline } from 'node:stream'
import { constants, createGzip } from 'node:zlib'
import express from 'express'
import { createElement, Suspense, use } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { expect, test } from 'vitest'
import { errorHandler, requestHandler } from '../src'
import { listen, makeClient } from './harness'

function gzipInto(response) {
  const gzip = createGzip({ flush: constants.Z_SYNC_FLUSH })
  pipeline(gzip, response, () => {})
  return gzip
}

/** Resolves once the page's shell has arrived. Its orders are still to come. */
async function openPage(destinationFor = (response) => response) {
  const { client, events } = makeClient()
  let fail: (error: Error) => void
  const orders = new Promise((_, reject) => (fail = reject))
  const Orders = () => use(orders)
  const page = createElement('main', null, createElement(Suspense, null, createElement(Orders)))
  const app = express()
    .use(requestHandler(client))
    .get('/', (_request, response, next) => {
      const rendering = renderToPipeableStream(page, {
        onShellReady: () => rendering.pipe(destinationFor(response)),
        onError: next,
      })
    })
    .use(errorHandler(client))
  const caller = get(await listen(app), { agent: false }).on('error', () => {})
  await once(caller, 'response')
  return { client, events, caller, fail }
}

test.each([
  ['its reply', undefined],
  ['gzip', gzipInto],
])('a caller who leaves a page that React streams into %s is no failure', async (_, into) => {
  const { client, events, caller } = await openPage(into)
  caller.destroy()
  await expect.poll(() => client.stats().dropped, { timeout: 15_000 }).toEqual({ expected: 1 })
  await events(0)
})

test('a part of that page that fails is one', async () => {
  const { events, fail } = await openPage()
  fail(new Error('no orders'))
  expect(await events(1)).toMatchObject([{ exceptions: [{ message: 'no orders' }] }])
})

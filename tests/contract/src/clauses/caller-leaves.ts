import { once } from 'node:events'
import { request } from 'node:http'
import type { Socket } from 'node:net'
import { PassThrough, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { expect, onTestFinished, test } from 'vitest'
import type { AppUnderTest } from '../app-under-test'
import { send } from '../send'
import { serve } from '../serve'
import { ITEM, stage } from '../stage'

const reset = (): Error => Object.assign(new Error('aborted'), { code: 'ECONNRESET' })

export function callerLeaves(app: AppUnderTest): void {
  test('in the middle of a download is no failure', async () => {
    const statuses: number[] = []
    const { url, events } = await stage(app, () => ({
      async handle({ response }) {
        const rows = new PassThrough()
        rows.write('row')
        await pipeline(rows, response)
        return {}
      },
      statusFor: () => 500,
      shouldReport(_error, { statusCode, cutOff }) {
        statuses.push(statusCode)
        return statusCode >= 500 || cutOff
      },
    }))
    const outgoing = request(url + ITEM, { agent: false }).end()
    await once(outgoing, 'response')
    outgoing.destroy()
    await expect.poll(() => statuses, { timeout: 15_000 }).toContain(499)
    await events(0)
  })

  test("is no failure when the application aborts its supplier's reply in turn", async () => {
    const supplier = await serve((_, rows) => rows.write('row'))
    onTestFinished(supplier.close)
    const { url, events, client } = await stage(app, () => ({
      async handle({ response }) {
        const call = request(supplier.url, { agent: false }).end()
        response.once('close', () => call.destroy())
        const [rows] = await once(call, 'response')
        rows.pipe(response)
        await once(rows, 'end')
        return {}
      },
      statusFor: () => 500,
    }))
    const outgoing = request(url + ITEM, { agent: false }).end()
    await once(outgoing, 'response')
    outgoing.destroy()
    await expect.poll(() => client.stats().dropped, { timeout: 15_000 }).toEqual({ expected: 1 })
    await events(0)
  })

  test.each([
    ['is called off for that', 0],
    ['is dropped by the supplier afterwards', 1],
  ])('while a call waits that %s makes %i events', async (_, count) => {
    const caller = new AbortController()
    let supplied: Socket
    const supplier = await serve(({ socket }) => {
      supplied = socket
      caller.abort()
    })
    onTestFinished(supplier.close)
    const { url, events, client } = await stage(app, () => ({
      async handle({ response }) {
        const call = request(supplier.url, { agent: false }).end()
        response.once('close', () => (count ? supplied.end() : call.destroy()))
        await once(call, 'response')
        return {}
      },
      statusFor: () => 500,
    }))
    await send(url + ITEM, { signal: caller.signal })
    const dropped = count ? {} : { expected: 1 }
    await expect.poll(() => client.stats().dropped, { timeout: 15_000 }).toEqual(dropped)
    await events(count)
  })

  test.each([
    ['wrapped', (cause: Error) => new Error('Import failed', { cause })],
    [
      'copied',
      ({ message, code }: NodeJS.ErrnoException) => Object.assign(new Error(message), { code }),
    ],
  ])('in the middle of an upload is no failure, even if the error is %s', async (_, passOn) => {
    const { url, events, client } = await stage(app, () => ({
      async handle({ response }) {
        const disk = new Writable({ write: () => outgoing.destroy() })
        await pipeline(response.req, disk).catch((cause) => {
          throw passOn(cause)
        })
        return {}
      },
    }))
    // A GET's body is one that no framework parses.
    const outgoing = request(url + ITEM, { agent: false, headers: { 'content-length': 1000 } })
    outgoing.on('error', () => {}).write('id,total')
    await expect.poll(() => client.stats().dropped, { timeout: 15_000 }).toEqual({ expected: 1 })
    await events(0)
  })

  test.each([
    ['is reset', reset(), 'aborted'],
    ['only closes', undefined, 'Premature close'],
  ])("is not blamed when a supplier's stream %s", async (_, error, message) => {
    const rows = new PassThrough()
    const { url, events } = await stage(app, () => ({
      async handle({ response }) {
        rows.write('row')
        await pipeline(rows, response)
        return {}
      },
      statusFor: () => 500,
    }))
    const outgoing = request(url + ITEM, { agent: false }).end()
    await once(outgoing, 'response')
    outgoing.on('error', () => {})
    rows.destroy(error)
    expect((await events(1))[0]).toMatchObject({
      exceptions: [{ message }],
      metaData: { request: { replyCutOff: true } },
    })
  })

  test("does not excuse a supplier's connection that is reset afterwards", async () => {
    const caller = new AbortController()
    const { url, events } = await stage(app, () => ({
      async handle({ response }) {
        caller.abort()
        await once(response, 'close')
        throw reset()
      },
    }))
    await send(url + ITEM, { signal: caller.signal })
    await events(1)
  })
}

import type { Client } from '@snagline/core'
import { expect, test } from 'vitest'
import type { AppUnderTest, Setup } from '../app-under-test'
import { send } from '../send'
import { ITEM, ITEM_ROUTE, stage } from '../stage'

/** Answers 503 by itself, or else as the query asks. */
function shop(client: Client): Pick<Setup, 'handle' | 'statusFor'> {
  return {
    handle({ response }) {
      const { url = '' } = response.req
      if (url.endsWith('thrown')) return Promise.reject(new Error('Thrown'))
      if (url.endsWith('notified')) client.notify('Notified')
      response.writeHead(url.endsWith('refused') ? 409 : 503).end()
      return new Promise(() => {})
    },
    statusFor: () => 500,
  }
}

async function visit(url: string): Promise<void> {
  for (const query of ['silent', 'refused', 'notified', 'thrown'])
    await send(`${url + ITEM}?${query}`)
}

export function unexplained(app: AppUnderTest): void {
  test('is counted, unless an error was thrown or reported', async () => {
    const { url, events, client } = await stage(app, shop)
    await visit(url)
    await events(2)
    expect(client.stats().unexplained).toBe(1)
  })

  test('is an event with reportUnexplained, grouped by its route', async () => {
    const { url, events, client } = await stage(app, shop, { reportUnexplained: true })
    await visit(url)
    const all = await events(3)
    expect(all.find(({ request }) => request?.url?.endsWith('silent'))).toMatchObject({
      exceptions: [{ errorClass: 'UnexplainedReply' }],
      unhandled: false,
      severity: 'error',
      context: `GET ${ITEM_ROUTE}`,
      groupingHash: `UnexplainedReply 503 GET ${ITEM_ROUTE}`,
      response: { statusCode: 503 },
    })
    expect(client.stats().unexplained).toBe(1)
  })
}

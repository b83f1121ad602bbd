import { expect, test } from 'vitest'
import { run } from '../src/run'

// The expected values are those of the source of Bugsnag's plugin, which is not run here.
test("Hono's errors are reported with their requests, and its replies are its own", async () => {
  const { notes, events, stderr } = await run('snagline', 'hono.cjs')
  expect(notes, stderr).toEqual({
    'reply to /orders/7': [418, 'thrown'],
    'reply to /own': [200, '{"item":2}'],
    'reply to /text': [500, ''],
    'reply to /reject': [200, 'ok'],
  })
  const at = (path: string) => events.find(({ request }) => request?.url?.includes(path))
  const severityReason = { type: 'unhandledErrorMiddleware', attributes: { framework: 'Hono' } }
  expect(events).toHaveLength(4)
  expect(at('/orders/7?page=2')).toMatchObject({
    severityReason,
    request: { httpMethod: 'POST', httpVersion: '1.1', body: { item: 1, password: '[REDACTED]' } },
    metaData: { request: { path: '/orders/7', query: { page: '2' }, params: { id: '7' } } },
    session: { events: { handled: 0, unhandled: 1 } },
  })
  expect(at('/own')).toMatchObject({ unhandled: false, severity: 'warning' })
  expect(at('/text')).toMatchObject({
    severityReason,
    exceptions: [{ errorClass: 'InvalidError' }],
    metaData: { 'hono middleware': { 'non-error parameter': 'only text' } },
  })
  expect(at('/reject')?.severityReason).toEqual({ type: 'unhandledPromiseRejection' })
})

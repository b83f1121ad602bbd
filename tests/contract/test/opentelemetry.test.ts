import { context, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base'
import { errorHandler, requestHandler } from '@snagline/express'
import express from 'express'
import { expect, test } from 'vitest'
import { send } from '../src/send'
import { serve } from '../src/serve'
import { failWith, stage } from '../src/stage'

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
const tracer = new BasicTracerProvider().getTracer('shop')
const CALLER = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16) }
const headers = { traceparent: `00-${CALLER.traceId}-${CALLER.spanId}-01` }
const idsOf = (span) => ({ traceId: span.spanContext().traceId, spanId: span.spanContext().spanId })

const staged = (handler) =>
  stage(
    {
      start: ({ client }) =>
        serve(
          express()
            .use(requestHandler(client), handler, errorHandler(client))
            // The reply is sent outside any span.
            .use((_error, _req, res, _next) =>
              context.with(trace.deleteSpan(context.active()), () => res.sendStatus(500)),
            ),
        ),
    },
    () => ({ handle: failWith(undefined) }),
  )

test("an event has the span that was active when its error came, in place of the caller's", async () => {
  const spans = []
  const { url, events } = await staged((req, _res, next) =>
    tracer.startActiveSpan('request', (outer) => {
      tracer.startActiveSpan('query', (inner) => {
        spans.push(idsOf(outer), idsOf(inner))
        req.snagline.notify(new Error('Slow query'))
      })
      next(new Error('No stock'))
    }),
  )
  await send(url, { headers })
  const all = (await events(2)).sort((a, b) => Number(b.unhandled) - Number(a.unhandled))
  expect(all.map((event) => event.correlation)).toEqual(spans)
})

test('the span of a tracer that has no provider is passed over', async () => {
  const { url, events } = await staged((_req, _res, next) =>
    trace.getTracer('none').startActiveSpan('request', () => next(new Error('No stock'))),
  )
  await send(url, { headers })
  expect((await events(1))[0].correlation).toEqual(CALLER)
})

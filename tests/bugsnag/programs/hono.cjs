const { createAdaptorServer } = require('@hono/node-server')
const { Hono } = require('hono')
const { load, options, serve } = require('./support.cjs')

const Bugsnag = load('node')
let rejected
Bugsnag.start(options({ plugins: [load('plugin-hono')], onUnhandledRejection: () => rejected() }))
const { requestHandler, errorHandler } = Bugsnag.getPlugin('hono')

const app = new Hono().use(requestHandler).use(errorHandler)
app.onError((error, c) => c.text(error.message, 418))
app.post('/orders/:id', async (c) => {
  await c.req.json()
  throw new Error('thrown')
})
app.post('/own', async (c) => {
  const body = await c.req.raw.json()
  c.bugsnag.notify(new Error('own'))
  return c.json(body)
})
app.get('/text', () => {
  throw 'only text'
})
app.get('/reject', (c) => {
  setTimeout(() => Promise.reject(new Error('after the reply')), 20)
  return c.text('ok')
})

const server = createAdaptorServer(app)
serve(server).then(async (ask) => {
  await ask('/orders/7?page=2', { body: { item: 1, password: 'hunter2' } })
  await ask('/own', { body: { item: 2 } })
  await ask('/text')
  await Promise.all([new Promise((resolve) => (rejected = resolve)), ask('/reject')])
  server.close()
})

const { failOrder } = require('./shop.cjs')

function listen(app) {
  return new Promise((resolve) => {
    const server = app.listen(0, '127.0.0.1', () => resolve(server))
  })
}

function express(subject) {
  const createApp = require('express')
  const app = createApp()
  if (subject.express?.first) app.use(subject.express.first())
  app.get('/orders/:id', (request, reply) => reply.json({ id: request.params.id }))
  let next = 0
  app.post('/orders/:id', createApp.json(), () => {
    throw failOrder(next++)
  })
  subject.express?.last?.(app)
  app.use((error, _request, reply, _next) => reply.status(500).json({ frames: error.stack.length }))
  return listen(app)
}

function koa(subject) {
  const app = new (require('koa'))()
  const router = new (require('@koa/router').Router)()
  router.get('/orders/:id', (ctx) => {
    ctx.body = { id: ctx.params.id }
  })
  if (subject.koa) app.use(subject.koa())
  return listen(app.use(router.routes()))
}

function hono(subject) {
  const app = new (require('hono').Hono)()
  if (subject.hono) app.use(subject.hono())
  app.get('/orders/:id', (c) => c.json({ id: c.req.param('id') }))
  return listen(require('@hono/node-server').createAdaptorServer(app))
}

async function fastify(subject) {
  const app = require('fastify')()
  await subject.fastify?.(app)
  app.get('/orders/:id', async (request) => ({ id: request.params.id }))
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server
}

async function nest(subject, platform) {
  const { Controller, Get, Module, Param } = require('@nestjs/common')
  const { NestFactory } = require('@nestjs/core')
  const { ExpressAdapter, FastifyAdapter } = require(`@nestjs/platform-${platform}`)
  class Orders {
    find(id) {
      return { id }
    }
  }
  class App {}
  Param('id')(Orders.prototype, 'find', 0)
  Get(':id')(Orders.prototype, 'find', Object.getOwnPropertyDescriptor(Orders.prototype, 'find'))
  Controller('orders')(Orders)
  Module({ imports: subject.nestImports?.() ?? [], controllers: [Orders] })(App)
  const app = await NestFactory.create(App, new (FastifyAdapter ?? ExpressAdapter)(), {
    logger: false,
  })
  subject.nestApp?.(app, platform)
  await app.listen(0, '127.0.0.1')
  return app.getHttpServer()
}

const SERVERS = {
  express,
  fastify,
  koa,
  hono,
  'nest-express': (subject) => nest(subject, 'express'),
  'nest-fastify': (subject) => nest(subject, 'fastify'),
}

module.exports = (subject) => ({
  async serve(framework) {
    const server = await SERVERS[framework](subject)
    // Connections rest between turns, while other subjects take theirs.
    server.keepAliveTimeout = 0
    return server.address().port
  },
})

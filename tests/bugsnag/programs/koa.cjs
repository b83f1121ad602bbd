const http = require('node:http')
const { load, note, options, serve, sleep } = require('./support.cjs')

const [framework] = process.argv.slice(2)
const Bugsnag = load('node')
const withoutFrames = ({ errors: [top] }) =>
  void (/non-error/.test(top.errorMessage) && top.stacktrace.splice(0))
Bugsnag.start(
  options({
    plugins: [load('plugin-koa')],
    sessionSummaryInterval: 20,
    enabledBreadcrumbTypes: [],
    onError: withoutFrames,
  }),
)
const { requestHandler, errorHandler } = Bugsnag.getPlugin('koa')

function refuseEarly(ctx) {
  if (ctx.path === '/early') throw new Error('before the handler')
}

function answer(ctx) {
  ctx.body = 'ok'
  ctx.request.body = { item: 1 }
  if (ctx.path === '/thrown') throw new Error('thrown')
  if (ctx.path === '/refused') ctx.throw(400, 'refused')
  if (ctx.path === '/failed') ctx.throw(503, 'failed')
  if (ctx.path === '/own') ctx.bugsnag.notify(new Error('own'))
  if (ctx.path === '/static') Bugsnag.notify(new Error('static'), () => framework !== 'koa1')
  if (ctx.path === '/text' && framework !== 'koa1') throw 'only text'
}

const app = new (require(framework))()
if (framework === 'koa1') {
  app.use(function* (next) {
    refuseEarly(this)
    yield next
  })
  app.use(requestHandler.v1)
  app.use(function* (next) {
    answer(this)
    yield next
  })
} else {
  app.use((ctx, next) => refuseEarly(ctx) ?? next())
  app.use(requestHandler)
  app.use(answer)
}
const logged = []
app.onerror = (error) => logged.push(error.message)
app.on('error', errorHandler)

async function main() {
  const server = http.createServer(app.callback())
  const ask = await serve(server)
  for (const path of [
    '/ok',
    '/early',
    '/thrown?a=1',
    '/refused',
    '/failed',
    '/own',
    '/static',
    '/text',
  ]) {
    await ask(path)
  }
  note('logged by Koa', logged)
  await sleep(60)
  server.close()
}

main()

const http = require('node:http')
const { load, note, options, serve, sleep } = require('./support.cjs')

const [framework, mode] = process.argv.slice(2)
const Bugsnag = load('node')
// A team may change the first import and forget the second.
const plugin = mode === 'forgotten' ? require('@bugsnag/plugin-express') : load('plugin-express')

let crashed = () => {}
const crash = () => new Promise((resolve) => (crashed = resolve))
const shared = (event) => event.addMetadata('root', { ran: true })
Bugsnag.start(
  options({
    plugins: [plugin],
    autoDetectErrors: mode !== 'undetected',
    sessionSummaryInterval: 20,
    enabledBreadcrumbTypes: ['log'],
    metadata: { app: { region: 'eu', zone: 'a' } },
    featureFlags: [{ name: 'a' }, { name: 'b' }],
    onError: [
      shared,
      ({ errors: [top] }) => void (top.errorClass === 'InvalidError' && top.stacktrace.splice(0)),
    ],
    onUncaughtException: () => crashed(),
    onUnhandledRejection: () => crashed(),
  }),
)
Bugsnag.leaveBreadcrumb('booted')
Bugsnag.setGroupingDiscriminator('of the root')
const { requestHandler, errorHandler, runInContext } = Bugsnag.getPlugin('express')

const app = require(framework)()
const isConnect = framework === 'connect'
const route = (path, ...handlers) => {
  for (const handler of handlers) isConnect ? app.use(path, handler) : app.all(path, handler)
}
const waiting = []
const outside = setInterval(() => waiting.shift()?.(), 5)

route('/early', (_req, _res, next) => next(new Error('before the handler')))
app.use(requestHandler)
if (!isConnect) app.use(require(framework).json())
route('/ok', (req, res) => res.end(String(req.bugsnag instanceof Bugsnag.Client)))
route(isConnect ? '/orders' : '/orders/:id', (req) => {
  req.user = { id: 'not looked at' }
  throw new Error('thrown')
})
route('/refused', (_req, _res, next) => next(Object.assign(new Error('4xx'), { status: 403 })))
route('/text', (_req, _res, next) => next('only text'))
route('/twice', (req, _res, next) => {
  const error = new Error('notified and passed on')
  const label = (event) => event.addMetadata('test', { label: 'first' })
  req.bugsnag.notify(error, label, () => next(error))
})
route('/own', (req, res) => {
  Bugsnag.setUser('9')
  Bugsnag.clearFeatureFlag('a')
  req.bugsnag.addFeatureFlag('c', 'on')
  req.bugsnag.addMetadata('app', { zone: 'b' })
  req.bugsnag.removeOnError(shared)
  Bugsnag.addOnError((event) => void delete event.request.headers.host)
  Bugsnag.addOnBreadcrumb(({ message }) => message !== 'vetoed')
  Bugsnag.leaveBreadcrumb('vetoed')
  console.info('in the request')
  Bugsnag.notify(new Error('own'), undefined, () => res.end('sent'))
})
route(
  '/lost',
  (_req, _res, next) => waiting.push(next),
  runInContext,
  (_req, res) => {
    Bugsnag.notify(new Error('found again'), undefined, () => res.end())
  },
)
route('/timer', (_req, res) => {
  res.end()
  setTimeout(() => {
    throw new Error('after the reply')
  }, 20)
})
route('/reject', (_req, res) => {
  res.end()
  setTimeout(() => Promise.reject(new Error('after the reply')), 20)
})
app.use(errorHandler)
app.use((error, _req, res, _next) => res.writeHead(error.status ?? 500).end(String(error)))

async function main() {
  const server = http.createServer(app)
  const ask = await serve(server)
  await ask('/own')
  await ask('/orders/7?page=2', {
    body: { item: 1, password: 'x' },
    headers: { referer: 'http://shop.test/', authorization: 'Bearer abc' },
  })
  await ask('/refused', { headers: { traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01` } })
  for (const path of ['/ok', '/early', '/text', '/twice', '/lost']) await ask(path)
  if (mode !== 'undetected') {
    for (const path of ['/timer', '/reject']) await Promise.all([crash(), ask(path)])
  }
  note('user of the root', Bugsnag.getUser())
  await sleep(60)
  clearInterval(outside)
  server.close()
}

main()

const restify = require('restify')
const { load, options, serve } = require('./support.cjs')

const Bugsnag = load('node')
// The published plugin is from before each request had a client, unless sessions are off.
Bugsnag.start(
  options({
    plugins: [load('plugin-restify')],
    autoTrackSessions: false,
    enabledBreadcrumbTypes: [],
  }),
)
const { requestHandler, errorHandler } = Bugsnag.getPlugin('restify')

const server = restify.createServer()
server.pre(requestHandler)
server.use(restify.plugins.queryParser(), restify.plugins.bodyParser())
server.get('/ok', async (_req, res) => void res.send('ok'))
server.post('/orders/:id', (req, _res, next) => {
  req.bugsnag.setUser('9')
  next(new Error('passed on'))
})
server.on('restifyError', errorHandler)

serve(server).then(async (ask) => {
  await ask('/orders/7?page=2', { body: { item: 1 }, headers: { 'x-forwarded-for': '192.0.2.1' } })
  await ask('/ok')
  await ask('/missing')
  server.close()
})

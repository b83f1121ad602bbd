import { leaseClient, RequestTracker } from '@snagline/core'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { errorWatcher, type Fail, watchHandler } from './blind-spots'
import { FastifyResolver } from './fastify-resolver'
import { graphqlWatcher } from './graphql'
import type { FastifyOptions } from './options'
import { compressWatcher, streamWatcher } from './streams'
import { watchSocketHandlers } from './websocket'

async function register(app: FastifyInstance, options: FastifyOptions): Promise<void> {
  if (app.hasDecorator('snagline')) {
    app.log.warn('@snagline/fastify is already registered, so these options are ignored.')
    return
  }
  const { client: given, user, shouldReport, ...clientOptions } = options
  const { client, release } = given
    ? { client: given, release: () => given.flush(given.configuration.options.exitTimeout) }
    : leaseClient(clientOptions)
  const tracker = new RequestTracker(client, {
    framework: 'Fastify',
    runtimeVersions: { fastify: app.version },
    resolver: new FastifyResolver({ user }),
    shouldReport,
  })

  app.decorate('snagline', client)
  app.decorateRequest('snagline', {
    getter(this: FastifyRequest) {
      return tracker.clientOf(this.raw)
    },
  })
  addHooks(app, tracker)
  watchSocketHandlers(app, tracker)
  app.addHook('onClose', async () => {
    await release()
  })
}

function addHooks(app: FastifyInstance, tracker: RequestTracker): void {
  const fail: Fail = ({ request, raw }, error) =>
    tracker.run(request.raw, raw, () => tracker.fail(request.raw, error), request)
  const watchError = errorWatcher(fail)
  const watchStreams = streamWatcher(watchError)
  const watchCompress = compressWatcher(watchError)
  const watchGraphql = graphqlWatcher(tracker)

  app.addHook('onRequest', function snaglineOnRequest(request, reply, done) {
    watchStreams(reply)
    tracker.run(request.raw, reply.raw, done, request)
  })

  app.addHook('onError', function snaglineOnError(request, reply, error, done) {
    watchError(reply, error)
    tracker.run(request.raw, reply.raw, done, request)
  })

  app.addHook('onRoute', function snaglineOnRoute(route) {
    route.handler = watchHandler(route.handler, watchError)
    if (this.hasReplyDecorator('compress')) {
      route.preHandler = [route.preHandler ?? [], watchCompress].flat()
    }
    // A route leads to Mercurius even inside a plugin that keeps its decorators to itself.
    watchGraphql(this)
  })

  app.addHook('onReady', async () => watchGraphql(app))
}

/** Gives each request a scope and a session, and reports the errors of every plugin and route. */
export const snagline: FastifyPluginAsync<FastifyOptions> = fastifyPlugin(register, {
  name: '@snagline/fastify',
  fastify: '4.x || 5.x',
})

import type { RequestTracker } from '@snagline/core'
import {
  currentRequest,
  type GraphqlListener,
  read,
  readPath,
  watchMercurius,
  withoutResponse,
} from '@snagline/core/internal'
import type { FastifyInstance } from 'fastify'
import { statusOf } from './status'

/** Returns a function that attaches to an instance's Mercurius, once, if it has one. */
export function graphqlWatcher(tracker: RequestTracker): (app: FastifyInstance) => void {
  const listener: GraphqlListener = {
    onOperation(context, name) {
      const request = carrierOf(context)
      if (request) tracker.clientOf(request).setContext(name)
    },
    onError(context, error, path) {
      // `app.graphql()` may be called with no reply, from a route or from outside any.
      const request = carrierOf(context) ?? currentRequest() ?? context
      tracker.fail(
        request,
        error,
        (report) => {
          withoutResponse(report)
          report.addMetadata('graphql', { path })
        },
        statusOf(error),
      )
    },
  }
  return (app) => watchMercurius(read(app, 'graphql'), listener)
}

function carrierOf(context: object): object | undefined {
  return readPath(context, 'reply', 'request', 'raw') as object | undefined
}

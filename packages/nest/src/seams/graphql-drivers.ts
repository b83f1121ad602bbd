import type { HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { ask, descendsFrom, read, watchMercurius } from '@snagline/core/internal'
import { type SocketOptions, withSocketHooks } from '../apollo-sockets'
import type { GraphqlErrors } from '../graphql-errors'
import { yogaPlugin } from '../yoga.plugin'
import { providersIn } from './providers'
import { wrap } from './wrap'

// Apollo's driver finds its plugins among the providers. The others take them only as they start.

interface Driver {
  httpAdapterHost: HttpAdapterHost & { [GRAPHQL]?: GraphqlErrors }
}

type Start = (this: Driver, options: SocketOptions & { plugins?: unknown[] }) => Promise<unknown>

const GRAPHQL = Symbol.for('snagline.nest.graphql')

export function watchGraphqlDrivers(
  modules: ModulesContainer,
  host: Driver['httpAdapterHost'],
  graphql: GraphqlErrors,
): void {
  host[GRAPHQL] = graphql
  for (const { metatype } of providersIn(modules)) {
    const { prototype } = metatype
    if (descendsFrom(prototype, 'AbstractGraphQLDriver')) wrap<Start>(prototype, 'start', watched)
  }
}

function watched(start: Start): Start {
  return async function (options) {
    const graphql = this.httpAdapterHost?.[GRAPHQL]
    if (!graphql) return start.call(this, options)
    if (descendsFrom(this, 'ApolloBaseDriver')) {
      return start.call(this, withSocketHooks(options, this, graphql.sockets))
    }
    if (descendsFrom(this, 'AbstractYogaDriver')) {
      // First, so that it sees errors before another plugin masks them.
      const plugins = [yogaPlugin(graphql), ...(options.plugins ?? [])]
      return start.call(this, { ...options, plugins })
    }
    const started = await start.call(this, options)
    watchMercurius(read(ask(this.httpAdapterHost.httpAdapter, 'getInstance'), 'graphql'), graphql)
    return started
  }
}

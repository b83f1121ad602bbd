import { SetMetadata } from '@nestjs/common'
import { readText } from '@snagline/core/internal'
import type { Application } from './application'
import { carrierOf } from './request/call'

/** The part of Apollo's `GraphQLRequestContext` that is read. */
interface Operation {
  readonly contextValue: object
  readonly operation?: { operation: string; selectionSet: { selections: readonly unknown[] } }
  readonly operationName?: string | null
  readonly errors?: readonly unknown[]
}

interface Listener {
  didResolveOperation(operation: Operation): Promise<void>
  didEncounterErrors(operation: Operation): Promise<void>
}

/** Names a request after its operation, and finds the errors that pass no filter. */
export class ApolloPlugin {
  readonly #listener: Listener

  constructor(application: Application) {
    this.#listener = {
      async didResolveOperation(operation) {
        const carrier = carrierOf(operation.contextValue)
        const request = carrier && application.reporter?.tracker.clientOf(carrier)
        if (operation.operation) request?.setContext(contextOf(operation))
      },
      async didEncounterErrors({ contextValue, errors = [] }) {
        for (const entry of errors) application.reporter?.graphql.failField(contextValue, entry)
      },
    }
  }

  async requestDidStart(): Promise<Listener> {
    return this.#listener
  }
}

// What `@Plugin()` of @nestjs/apollo does, without needing that package.
SetMetadata('graphql:plugin', true)(ApolloPlugin)

/** An operation with no name goes by its first field. */
function contextOf({ operation, operationName }: Operation): string {
  const name = operationName ?? readText(operation?.selectionSet.selections[0], 'name', 'value')
  return [operation?.operation, name].filter(Boolean).join(' ')
}

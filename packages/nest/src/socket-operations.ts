import type { Report, RequestTracker } from '@snagline/core'
import { isObject, read, readPath, resolverPath, withoutResponse } from '@snagline/core/internal'
import { failedFields } from './failed-fields'
import { Call } from './request/call'
import { statusOf } from './status'

interface Operation {
  /** GraphQL makes these anew for each operation, so they tell one from another. */
  readonly variables: unknown
  /** By root field. None once the context has turned out to serve several operations. */
  calls: Map<string, Call> | undefined
  /** Fields whose errors a filter has seen, until their result is sent. */
  readonly filtered: Set<string>
}

/** Reports the failed fields of operations that came over a socket, in their resolver's scope. */
export class SocketOperations {
  readonly #tracker: RequestTracker
  /** By context. */
  readonly #operations = new WeakMap<object, Operation>()

  constructor(tracker: RequestTracker) {
    this.#tracker = tracker
  }

  noteCall(call: Call): void {
    const [, , context, info] = call.args
    if (call.type !== 'graphql' || !isObject(context) || readPath(info, 'path', 'prev')) return
    const variables = read(info, 'variableValues')
    const operation = this.#operations.get(context) ?? {
      variables,
      calls: new Map(),
      filtered: new Set(),
    }
    this.#operations.set(context, operation)
    if (operation.variables === variables) operation.calls?.set(resolverPath(info), call)
    else operation.calls = undefined
  }

  noteFiltered({ type, args }: Call): void {
    if (type === 'graphql') this.#operationOf(args[2])?.filtered.add(resolverPath(args[3]))
  }

  /** Takes a result that has not been formatted yet. */
  onResult(context: unknown, result: unknown): void {
    for (const { error, path, root } of failedFields(read(result, 'errors'))) {
      const operation = this.#operationOf(context)
      if (operation?.filtered.delete(path)) continue
      const call =
        operation?.calls?.get(root) ?? new Call('graphql', [{}, {}, context, { fieldName: root }])
      this.#fail(call, error, path)
    }
  }

  #operationOf(context: unknown): Operation | undefined {
    return isObject(context) ? this.#operations.get(context) : undefined
  }

  #fail(call: Call, error: unknown, path: string): void {
    const describe = (report: Report): void => {
      withoutResponse(report)
      report.addMetadata('nest', { path })
    }
    this.#tracker.fail(call, error, describe, statusOf(error))
    this.#tracker.end(call)
  }
}

import type { Report, RequestTracker } from '@snagline/core'
import {
  currentScope,
  inheritData,
  isObject,
  read,
  resolverPath,
  type Scope,
  withoutResponse,
} from '@snagline/core/internal'
import { failedFields } from './failed-fields'
import { Call, socketScope } from './request/call'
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
  /** A library may show one result to two hooks. */
  readonly #judged = new WeakSet<object>()

  constructor(tracker: RequestTracker) {
    this.#tracker = tracker
  }

  noteCall(call: Call): void {
    if (call.type !== 'graphql') return
    this.#inherit(call)
    const [, , context, info] = call.args
    if (!isObject(context) || call.isNestedField) return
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

  noteFiltered(call: Call): void {
    if (call.type !== 'graphql') return
    this.#inherit(call)
    this.#operationOf(call.args[2])?.filtered.add(resolverPath(call.args[3]))
  }

  /** Takes a result that has not been formatted yet. */
  onResult(context: unknown, result: unknown): void {
    const errors = read(result, 'errors')
    if (!isObject(errors) || this.#judged.has(errors)) return
    this.#judged.add(errors)
    for (const { error, path, root } of failedFields(errors)) {
      const operation = this.#operationOf(context)
      if (operation?.filtered.delete(path)) continue
      const call =
        operation?.calls?.get(root) ?? new Call('graphql', [{}, {}, context, { fieldName: root }])
      this.#inherit(call)
      this.#fail(call, error, path)
    }
  }

  /** A call sees what was set for its root field, and for its socket, as in `onConnect`. */
  #inherit(call: Call): void {
    const [, , context, info] = call.args
    const [root = ''] = resolverPath(info).split('.')
    const rootCall = call.isNestedField ? this.#operationOf(context)?.calls?.get(root) : undefined
    const source = rootCall ? this.#scopeOf(rootCall) : socketScope()
    if (source) inheritData(this.#scopeOf(call), source)
  }

  #scopeOf(call: Call): Scope {
    return this.#tracker.run(call, undefined, currentScope) as Scope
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

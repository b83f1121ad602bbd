import { types } from 'node:util'
import type { Report, RequestTracker } from '@snagline/core'
import { isThenable, read } from '@snagline/core/internal'
import { type Call, carrierOf } from './request/call'
import { statusOf, withoutResponse } from './status'

/** Reports the errors of GraphQL operations, in the scope of the HTTP request that carried them. */
export class GraphqlErrors {
  readonly #tracker: RequestTracker
  /** What filters have put in the place of errors that are already judged. */
  readonly #answers = new WeakMap<object, Set<unknown>>()

  constructor(tracker: RequestTracker) {
    this.#tracker = tracker
  }

  /** The client gets what the filter makes of the error, so that decides whose fault it is. */
  failResolver(carrier: object, call: Call, error: unknown, filter: () => unknown): unknown {
    const judge = (answer: unknown): void => {
      const status = statusOf(types.isNativeError(answer) ? answer : error)
      this.#fail(carrier, error, status, { ...call.describe(), path: pathOf(call.args[3]) })
      this.#answers.set(carrier, (this.#answers.get(carrier) ?? new Set()).add(answer))
    }
    try {
      const answer = this.#tracker.run(carrier, undefined, filter)
      if (isThenable(answer)) answer.then(judge, judge)
      else judge(answer)
      return answer
    } catch (answer) {
      judge(answer)
      throw answer
    }
  }

  /** An entry of the reply's `errors`. Nest's filters do not see those of field resolvers. */
  failField(context: object, entry: unknown): void {
    const path = read(entry, 'path')
    // With no path the operation never ran, because its text or its variables were wrong.
    if (!Array.isArray(path)) return
    const carrier = carrierOf(context) ?? context
    // With no request, a root field's error has been reported as a message's.
    if (carrier === context && path.length === 1) return
    const original = read(entry, 'originalError') ?? entry
    const error =
      read(original, 'name') === 'NonErrorThrown' ? read(original, 'thrownValue') : original
    if (this.#answers.get(carrier)?.has(error)) return
    this.#fail(carrier, error, statusOf(error), { type: 'graphql', path: path.join('.') })
  }

  #fail(carrier: object, error: unknown, status: number, nest: Record<string, unknown>): void {
    const describe = (report: Report): void => {
      withoutResponse(report)
      report.addMetadata('nest', nest)
    }
    this.#tracker.fail(carrier, error, describe, status)
  }
}

function pathOf(resolveInfo: unknown): string {
  const keys: unknown[] = []
  for (let step = read(resolveInfo, 'path'); step; step = read(step, 'prev')) {
    keys.unshift(read(step, 'key'))
  }
  return keys.join('.')
}

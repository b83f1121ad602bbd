import { types } from 'node:util'
import type { Report } from '@snagline/core'
import { ask, read, readPath, readText } from '@snagline/core/internal'

const CLIENT_FAULT = 400
const SERVER_FAULT = 500

/** The HTTP status that best stands for an error of a protocol that has none. */
export function statusOf(error: unknown): number {
  const httpStatus = ask(error, 'getStatus')
  if (isFailure(httpStatus)) return httpStatus
  if (typeof read(error, 'getError') === 'function') return statusOfReply(ask(error, 'getError'))
  return isGraphqlError(error) ? statusOfGraphql(error) : SERVER_FAULT
}

/** An `RpcException` or a `WsException` is a reply to the client, unless it holds a failure. */
function statusOfReply(reply: unknown): number {
  const status = ask(reply, 'getStatus') ?? read(reply, 'statusCode') ?? read(reply, 'status')
  if (isFailure(status)) return status
  return types.isNativeError(reply) ? SERVER_FAULT : CLIENT_FAULT
}

function isGraphqlError(error: unknown): boolean {
  return read(error, Symbol.toStringTag) === 'GraphQLError'
}

/** A `GraphQLError` with a code of its own was written for the client. */
function statusOfGraphql(error: unknown): number {
  const status = readPath(error, 'extensions', 'http', 'status')
  if (isFailure(status)) return status
  const code = readText(error, 'extensions', 'code')
  return code && code !== 'INTERNAL_SERVER_ERROR' ? CLIENT_FAULT : SERVER_FAULT
}

function isFailure(status: unknown): status is number {
  return typeof status === 'number' && status >= 400 && status <= 599
}

/** For an event that was judged by `statusOf`: that status was never sent. */
export function withoutResponse(report: Report): void {
  report.response = {}
}

// A wrapped handler fits the types that AWS's users write theirs against.
import type { Client } from '@snagline/core'
import { wrapHandler } from '@snagline/lambda'
import type { APIGatewayProxyHandler, APIGatewayProxyHandlerV2, SQSHandler } from 'aws-lambda'

declare const client: Client
declare const rest: APIGatewayProxyHandler
declare const queue: SQSHandler

export const typed: [APIGatewayProxyHandler, SQSHandler] = [
  wrapHandler(client, rest),
  wrapHandler(client, queue),
]
export const inferred: APIGatewayProxyHandlerV2 = wrapHandler(client, async (event, context) => ({
  statusCode: 200,
  body: event.rawPath + context.awsRequestId,
}))
export const withCallback: APIGatewayProxyHandler = wrapHandler(client, (event, _context, done) =>
  done(null, { statusCode: 200, body: event.path }),
)
// @ts-expect-error
export const mismatched: SQSHandler = wrapHandler(client, rest)

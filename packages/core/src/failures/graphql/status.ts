import { isFailureStatus } from '../../request/reply'
import { descendsFrom } from '../../support/lineage'
import { read, readPath, readText } from '../../support/values'

/**
 * Validation lets a variable with a default pass for a required value, and null then fails it.
 * Mercurius keeps nothing of that error but its text.
 */
const BAD_ARGUMENT = /^Argument "[^"]+" (?:of non-null type|has invalid value)/

/** The status that a GraphQL server's own kind of error stands for, or `undefined` for any other. */
export function statusOfGraphqlError(error: unknown): number | undefined {
  const isMercurius = descendsFrom(error, 'ErrorWithProps')
  if (!isMercurius && read(error, Symbol.toStringTag) !== 'GraphQLError') return undefined
  const status = readPath(error, 'extensions', 'http', 'status') ?? read(error, 'statusCode')
  if (isFailureStatus(status)) return status
  if (BAD_ARGUMENT.test(readText(error, 'message') ?? '')) return 400
  // An error with a code of its own was written for the client.
  const code = readText(error, 'extensions', 'code')
  return code && code !== 'INTERNAL_SERVER_ERROR' ? 400 : 500
}

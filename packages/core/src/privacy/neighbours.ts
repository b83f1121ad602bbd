import type { Json, JsonObject } from '../support/json'
import type { Redactor } from './redactor'
import { REDACTED } from './secret-shapes'

// Secrets that their own key says nothing of, but a value beside them does.

const LABELS = ['name', 'key', 'field', 'path', 'param', 'property']
/** Besides AUTH, this Redis command carries the password, and clients put it on their errors. */
const REDIS_HELLO = 'hello'

/** As in `{ name: 'password', value }`, `{ name: 'auth', args }` and `{ card: { number } }`. */
export function hideByNeighbours(fields: JsonObject, redactor: Redactor): void {
  const card = fields.card as JsonObject | null | undefined
  if (card?.number !== undefined) card.number = REDACTED
  if (fields.value === undefined && fields.args === undefined) return
  const isLabelled = LABELS.some((key) => {
    const label = fields[key]
    return typeof label === 'string' && redactor.isSensitive(label)
  })
  if (isLabelled && fields.value !== undefined) fields.value = REDACTED
  if ((isLabelled || fields.name === REDIS_HELLO) && fields.args) fields.args = REDACTED
}

/**
 * Whether the last item so far names the next as a secret. Raw headers and entry pairs put names at
 * even places, and a command line puts flags anywhere.
 */
export function labelsNext(soFar: readonly Json[], length: number, redactor: Redactor): boolean {
  const label = soFar[soFar.length - 1]
  if (typeof label !== 'string' || !/^[\w-]{2,40}$/.test(label)) return false
  const isName = label.startsWith('-') || (length % 2 === 0 && soFar.length % 2 === 1)
  return isName && redactor.isSensitive(label)
}

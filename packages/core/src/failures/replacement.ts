import { read, readText } from '../support/values'

const MAX_CAUSES = 5

/**
 * Whether an error that followed another in one request tells of the same failure: it wraps the
 * first, repeats its message, or has a status and so was put in its place on purpose.
 */
export function replaces(original: unknown, error: unknown): boolean {
  let each = error
  for (let depth = 0; each && depth < MAX_CAUSES; depth++) {
    if (each === original) return true
    each = read(each, 'cause')
  }
  const message = readText(original, 'message')
  if (message && readText(error, 'message')?.includes(message)) return true
  return (read(error, 'status') ?? read(error, 'statusCode')) !== undefined
}

import { createHash } from 'node:crypto'
import { must, name, optional, type Rule, timestamp } from './rules'

/** A POST as it arrived. Header names may be in any letter case. */
export interface RawRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
  readonly body: string | Uint8Array
}

/** The smallest of the limits that Bugsnag's own notifiers read into the documented "1MB". */
const SAFE_BODY_BYTES = 999_700

const jsonType = must('exactly application/json', (value) => value === 'application/json')

export function header(request: RawRequest, wanted: string): string | undefined {
  const lowered = wanted.toLowerCase()
  const found = Object.entries(request.headers).find(([key]) => key.toLowerCase() === lowered)
  return found?.[1]?.toString()
}

function checkHeader(request: RawRequest, headerName: string, rule: Rule): string[] {
  return rule(header(request, headerName), `header ${headerName}`)
}

/** What all three APIs ask of a request; `checkPayload` runs only on a body that parses. */
export function checkJsonRequest(
  request: RawRequest,
  checkPayload: (payload: unknown) => string[],
): string[] {
  const bytes = Buffer.from(request.body)
  const faults = checkHeader(request, 'Content-Type', jsonType)
  if (bytes.length > SAFE_BODY_BYTES) {
    faults.push(`the body must be at most ${SAFE_BODY_BYTES} bytes, but is ${bytes.length}`)
  }
  let payload: unknown
  try {
    payload = JSON.parse(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes))
  } catch (error) {
    return [...faults, `the body must be JSON in UTF-8: ${(error as Error).message}`]
  }
  return [...faults, ...checkPayload(payload)]
}

/** The headers that errors and sessions share. */
export function checkBugsnagHeaders(request: RawRequest, version: Rule): string[] {
  return [
    ...checkHeader(request, 'Bugsnag-Api-Key', name),
    ...checkHeader(request, 'Bugsnag-Payload-Version', version),
    ...checkHeader(request, 'Bugsnag-Sent-At', optional(timestamp)),
    ...checkIntegrity(request),
  ]
}

function checkIntegrity(request: RawRequest): string[] {
  const claimed = header(request, 'Bugsnag-Integrity')
  if (claimed === undefined) return []
  const actual = claimed.startsWith('simple ')
    ? `simple ${Buffer.byteLength(request.body)}`
    : `sha1 ${createHash('sha1').update(request.body).digest('hex')}`
  const matchesBody = must(`"${actual}" for this body`, (value) => value === actual)
  return checkHeader(request, 'Bugsnag-Integrity', matchesBody)
}

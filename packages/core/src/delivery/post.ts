import type { Envelope } from '../payload/envelope'
import { isoTime } from '../payload/iso-time'
import type { Allocate, Payload } from '../payload/payload'
import { wallNow } from '../support/clock'
import { USER_AGENT } from '../support/notifier'
import type { TransportRequest } from '../transport/transport'

export interface PostSettings {
  apiKey: string | undefined
  sendPayloadChecksums: boolean
}

export type Post = Omit<TransportRequest, 'signal'>

export const JSON_HEADERS: Readonly<Record<string, string>> = {
  'Content-Type': 'application/json',
  'User-Agent': USER_AGENT,
}

export function postOf(
  url: string,
  envelope: Envelope,
  payloads: readonly Payload[],
  { apiKey, sendPayloadChecksums }: PostSettings,
  allocate?: Allocate,
): Post {
  const body = envelope.wrap(payloads, allocate)
  const headers: Record<string, string> = {
    ...JSON_HEADERS,
    'Bugsnag-Api-Key': apiKey as string,
    'Bugsnag-Payload-Version': envelope.payloadVersion,
    'Bugsnag-Sent-At': isoTime(wallNow()),
  }
  if (sendPayloadChecksums) {
    const digest = process.getBuiltinModule('node:crypto').hash('sha1', body)
    headers['Bugsnag-Integrity'] = `sha1 ${digest}`
  }
  return { kind: envelope.kind, url, headers, body }
}

import type { IncomingMessage } from 'node:http'
import { connectionOf, type RequestFields, unlessEmpty } from '../server-request'

/** A request to which a router and parsers may have added. */
export interface ParsedRequest extends IncomingMessage {
  params?: unknown
  query?: unknown
  body?: unknown
}

export const DETAILS: readonly string[] = [
  'url',
  'httpMethod',
  'headers',
  'body',
  'clientIp',
  'referer',
]

/** What is the same in every framework that is built on `node:http`. */
export function fieldsOfMessage(req: IncomingMessage): RequestFields {
  const { method, headers, httpVersion, socket } = req
  return {
    httpMethod: method,
    headers,
    httpVersion,
    clientIp: socket?.remoteAddress,
    referer: headers.referer || headers.referrer,
    connection: connectionOf(socket),
  }
}

export function parsedFieldsOf(req: ParsedRequest): RequestFields {
  return {
    ...fieldsOfMessage(req),
    params: unlessEmpty(req.params),
    query: unlessEmpty(req.query),
    body: unlessEmpty(req.body),
  }
}

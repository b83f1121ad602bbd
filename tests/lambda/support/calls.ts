import { Client } from '@snagline/core'
import { FakeTransport } from '@snagline/testing'
import { onTestFinished } from 'vitest'

export function setUp() {
  const sent = new FakeTransport()
  const client = Client.make({ apiKey: '0123456789abcdef0123456789abcdef', transport: sent })
  onTestFinished(async () => void (await client.close()))
  return { client, sent }
}

export function contextOf(timeoutMs = 20_000) {
  const deadline = Date.now() + timeoutMs
  return {
    functionName: 'images',
    awsRequestId: 'request-1',
    getRemainingTimeInMillis: () => deadline - Date.now(),
  }
}

const sourceIp = '203.0.113.7'
const methodFor = (body?: string): string => (body ? 'POST' : 'GET')
const withUsual = (headers?: object) => ({
  Host: 'shop.example',
  'Content-Type': 'application/json',
  ...headers,
})
const mapEntries = (fields: object, map) => Object.fromEntries(Object.entries(fields).map(map))
const lowerCased = (fields: object) =>
  mapEntries(fields, ([name, value]) => [name.toLowerCase(), value])
const listed = (fields: object) => mapEntries(fields, ([name, value]) => [name, [value]])

function version2({ path, route, body, query, headers }) {
  return {
    version: '2.0',
    routeKey: route ? `ANY ${route}` : '$default',
    rawPath: path,
    rawQueryString: String(new URLSearchParams(query)),
    headers: lowerCased(withUsual(headers)),
    requestContext: { http: { method: methodFor(body), path, protocol: 'HTTP/1.1', sourceIp } },
    body: body && Buffer.from(body).toString('base64'),
    isBase64Encoded: Boolean(body),
  }
}

/** One request, as each of AWS's front doors describes it. */
export const HTTP_EVENTS = {
  'REST API': ({ path, route = '/{proxy+}', body, query, headers }) => ({
    resource: route,
    path,
    httpMethod: methodFor(body),
    headers: withUsual(headers),
    multiValueHeaders: listed(withUsual(headers)),
    queryStringParameters: query ?? null,
    multiValueQueryStringParameters: query ? listed(query) : null,
    pathParameters: route === '/{proxy+}' ? { proxy: path.slice(1) } : null,
    requestContext: { stage: 'live', protocol: 'HTTP/1.1', identity: { sourceIp } },
    body: body ?? null,
  }),
  'HTTP API': version2,
  'function URL': (request) => version2({ ...request, route: undefined }),
  'load balancer': ({ path, body, query = {}, headers }) => ({
    requestContext: { elb: { targetGroupArn: 'arn' } },
    httpMethod: methodFor(body),
    path,
    multiValueQueryStringParameters: mapEntries(query, ([name, value]) => [
      name,
      [value.replace(' ', '+')],
    ]),
    multiValueHeaders: listed(
      lowerCased(withUsual({ ...headers, 'X-Forwarded-For': `10.0.0.1, ${sourceIp}` })),
    ),
    body: body ?? '',
  }),
}

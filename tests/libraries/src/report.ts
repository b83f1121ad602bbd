import { inspect } from 'node:util'
import { Client, type Options } from '@snagline/core'
import { pinoStream } from '@snagline/logger'
import { FakeTransport } from '@snagline/testing'
import pino from 'pino'
import { expect } from 'vitest'

/** Nothing listens here, and the fake transport opens no socket. */
const NOWHERE = 'http://127.0.0.1:9'

/** The events that `act` causes and, last, a later one that has their breadcrumbs. */
export async function eventsOf(act: (client: Client) => unknown, options: Options = {}) {
  const transport = new FakeTransport()
  const endpoints = { notify: NOWHERE, sessions: NOWHERE }
  const client = Client.make({
    apiKey: 'a'.repeat(32),
    endpoints,
    transport,
    sendCode: false,
    ...options,
  })
  await act(client)
  client.notify(new Error('A later error'))
  await client.close()
  expect(client.stats().dropped).toEqual({})
  return transport.events
}

export async function thrownBy(fail: () => unknown) {
  try {
    await fail()
  } catch (error) {
    return error
  }
  throw new Error('It did not fail')
}

/** Each value of the events with its place, so that a failure says where. */
export function linesOf(value: unknown, path = 'events'): string[] {
  if (typeof value !== 'object' || value === null) return [`${path} = ${value}`]
  return Object.entries(value)
    .filter(([key]) => key !== 'stacktrace')
    .flatMap(([key, inner]) => linesOf(inner, `${path}.${key}`))
}

export function placesOf(events: unknown, ...secrets: unknown[]): string[] {
  const spellings = secrets.flatMap((secret) => [
    `${secret}`,
    Buffer.from(`${secret}`).toString('hex'),
  ])
  return linesOf(events).filter((line) => spellings.some((spelling) => line.includes(spelling)))
}

type Way = (client: Client, error: Error) => void

const logger = (client: Client) => pino({}, pinoStream(client))

/** Ways in which an error reaches an event with its fields. */
export const WITH_FIELDS: Record<string, Way> = {
  thrown: (client, error) => client.notify(error),
  'as a cause': (client, cause) =>
    client.notify(new Error(`Sign-up failed: ${cause.message}`, { cause })),
  aggregated: (client, error) => client.notify(new AggregateError([error], 'Import failed')),
  'in metadata': (client, error) =>
    client.notify(new Error('Sign-up failed'), (report) =>
      report.addMetadata('job', { failures: [error] }),
    ),
  'in a breadcrumb': (client, error) => client.leaveBreadcrumb('Trying again', { error }),
  'logged by pino': (client, error) => logger(client).error(error),
  'serialised by pino': (client, error) =>
    logger(client).error({ failure: pino.stdSerializers.err(error) }, 'Sign-up failed'),
}

/** Ways that leave only its text, so that nothing tells which values it was given. */
export const AS_TEXT: Record<string, Way> = {
  wrapped: (client, error) => client.notify(new Error(`Sign-up failed: ${error.message}`)),
  'on one line': (client, error) =>
    client.notify(new Error(`${error.message}`.replaceAll('\n', ' '))),
  'as a stack': (client, error) => client.notifyError('Failure', error.stack),
  'as JSON': (client, error) =>
    client.notify(new Error(`Sign-up failed: ${JSON.stringify(error)}`)),
  inspected: (client, error) => client.notify(new Error(`Sign-up failed: ${inspect(error)}`)),
  'as a warning in pino': (client, error) => logger(client).warn(error),
}

/** An error is one event however often it is reported, so each of these ways needs a new client. */
const REPORTING_ITSELF = ['thrown', 'as a cause', 'aggregated', 'logged by pino']

/** Where a secret gets out. Each way is a job, whose name is in the place. */
export async function leaksOf(error: Error, ways: Record<string, Way>, ...secrets: unknown[]) {
  const others = Object.keys(ways).filter((name) => !REPORTING_ITSELF.includes(name))
  const leaks: string[] = []
  for (const names of [...REPORTING_ITSELF.map((name) => [name]), others]) {
    const events = await eventsOf((client) => {
      for (const name of names) {
        client.runJob(name, () => {
          ways[name]?.(client, error)
          client.notify(new Error(`After the error was ${name}`))
        })
      }
    })
    for (const event of events) {
      leaks.push(...placesOf(event, ...secrets).map((place) => `${event.context}: ${place}`))
    }
  }
  return leaks
}

export async function toldOf(error: unknown, options?: Options): Promise<string> {
  const [event] = await eventsOf((client) => client.notify(error), options)
  return linesOf(event).join('\n')
}

import type { Run } from './run'

type Fields = Record<string, unknown>

/** They change from run to run, so only that they are there is compared. */
const VOLATILE =
  /(^|\.)(timestamp|startedAt|time|duration|freeMemory|remotePort|localPort|bytesRead|bytesWritten|(session|sessions\.\d+)\.id)$/
const NOTIFIERS_FRAME = /node_modules\/@bugsnag\/|packages\/\w+\/dist\/|^node:/

/** All that a run did, as one value for each field's path. */
export function outcomeOf({ exitCode, notes, requests }: Run): Map<string, unknown> {
  const bodies = (kind: string): Fields[] =>
    requests.filter((each) => each.kind === kind).map(({ payload }) => payload as Fields)
  const events = bodies('events').flatMap(({ events, ...envelope }) =>
    (events as Fields[]).map((event) => withoutNotifiersFrames({ ...envelope, ...event })),
  )
  // Bugsnag's SDK sends events side by side, so their order of arrival says nothing.
  const named = events.map((event) => [nameOf(event), event] as const)
  const byName: Record<string, Fields[]> = {}
  for (const [name, event] of named) byName[name] = [...(byName[name] ?? []), event]
  const fields = new Map<string, unknown>()
  flatten({ exitCode, notes, events: byName, sessions: merged(bodies('sessions')) }, '', fields)
  return fields
}

function nameOf({ exceptions, metaData, request, unhandled }: Fields): string {
  const [{ message }] = exceptions as [Fields]
  const label = (metaData as Record<string, Fields> | undefined)?.test?.label
  const path = String((request as Fields | undefined)?.url ?? '').replace(/^.*?\/\/[^/]*/, '')
  const name = `${label ?? message}${path.slice(0, 12)}${unhandled ? '!' : ''}`
  return name.replace(/\d+ms/, '').replaceAll('.', '')
}

/** Those of the notifier and of Node between them, which no two libraries can share. */
function withoutNotifiersFrames(event: Fields): Fields {
  const exceptions = (event.exceptions as Fields[]).map((exception) => ({
    ...exception,
    stacktrace: (exception.stacktrace as Fields[]).filter(
      ({ file }, depth) => depth === 0 || !NOTIFIERS_FRAME.test(String(file)),
    ),
  }))
  return { ...event, exceptions }
}

/** How counts are spread over requests depends on the clock. */
function merged(bodies: Fields[]): Fields {
  const counts = bodies.flatMap(({ sessionCounts = [] }) => sessionCounts as Fields[])
  const started = counts.reduce((sum, each) => sum + Number(each.sessionsStarted), 0)
  const sessions = bodies.flatMap(({ sessions = [] }) => sessions as Fields[])
  const { notifier, app, device } = bodies[0] ?? {}
  return { started, sessions, notifier, app, device: started > 0 ? device : undefined }
}

function flatten(value: unknown, path: string, fields: Map<string, unknown>): void {
  if (typeof value === 'object' && value !== null) {
    for (const [key, inner] of Object.entries(value))
      flatten(inner, path ? `${path}.${key}` : key, fields)
  } else if (value !== undefined && value !== '')
    fields.set(path, VOLATILE.test(path) ? typeof value : steady(value))
}

function steady(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/(127\.0\.0\.1):\d+/g, '$1:port') : value
}

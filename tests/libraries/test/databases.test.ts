import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type Connection, DATABASES } from '../src/databases'
import { postgres } from '../src/engines/postgres'
import { logTo, OTHER_PATHS } from '../src/other-paths'
import { QUERY_HOOKS } from '../src/query-hooks'
import {
  AS_TEXT,
  eventsOf,
  leaksOf,
  linesOf,
  placesOf,
  thrownBy,
  toldOf,
  WITH_FIELDS,
} from '../src/report'
import { SECRET, SECRET_NUMBER } from '../src/secret'

const servers = new Map()

beforeAll(async () => {
  for (const engine of new Set(DATABASES.map(({ engine }) => engine))) {
    servers.set(engine, await engine.start())
  }
})
afterAll(() => Promise.all([...servers.values()].map((server) => server.stop())))

describe.each(DATABASES)('$name', ({ engine, open, tellsValues }) => {
  let connection: Connection
  beforeAll(async () => {
    connection = await open(servers.get(engine).url)
  })
  afterAll(() => connection.close())

  const errorOf = ({ row, sql }) =>
    thrownBy(() => (row ? connection.insert(row) : connection.run?.(sql)))
  const refusals = Object.entries(engine.refusals).filter(
    ([, refusal]) => tellsValues || !refusal.needsValues,
  )

  test.each(refusals)('%s is told without its values', async (_, refusal) => {
    const error = await errorOf(refusal)
    const ways = refusal.needsValues ? WITH_FIELDS : { ...WITH_FIELDS, ...AS_TEXT }
    expect(await leaksOf(error, ways, SECRET, SECRET_NUMBER)).toEqual([])
    const told = await toldOf(error)
    for (const text of [...refusal.readable, refusal.code ?? '']) expect(told).toContain(text)
  })

  test('queryBindings sends the values', async () => {
    const error = await errorOf(engine.refusals[engine.echoes])
    expect(await toldOf(error, { queryBindings: true })).toContain(SECRET)
  })
})

test.each(Object.entries(OTHER_PATHS))('%s sends no value', async (_, { run, readable }) => {
  const events = await eventsOf((client) =>
    run(servers.get(postgres).url, logTo(client)).catch((error) => client.notify(error)),
  )
  expect(placesOf(events, SECRET, SECRET_NUMBER)).toEqual([])
  expect(linesOf(events).join('\n')).toContain(readable)
})

describe.each(Object.entries(QUERY_HOOKS))("the manual's line for %s", (_, hook) => {
  /** The query breadcrumbs of each of two jobs that share one connection. */
  async function queriesOfJobs(queryBindings: boolean) {
    const act = async (client) => {
      const connection = await hook(servers.get(postgres).url, client)
      const signUp = (email) =>
        client.runJob(email, async () => {
          await connection.insert({ email, digest: SECRET })
          client.notify(new Error(email))
        })
      await Promise.all([signUp('ann'), signUp('bob')])
      await connection.close()
    }
    const events = await eventsOf(act, { queryBindings })
    return ['ann', 'bob'].map((email) =>
      events
        .find(({ context }) => context === email)
        ?.breadcrumbs?.filter(({ metaData }) => /insert into/i.test(`${metaData?.sql}`)),
    )
  }

  test('leaves the statement without its values', async () => {
    const jobs = await queriesOfJobs(false)
    expect(jobs).toMatchObject(Array(2).fill([{ name: 'Query executed', type: 'process' }]))
    expect(placesOf(jobs, SECRET)).toEqual([])
  })

  test('leaves the values on request, each in its own job', async () => {
    const bindings = (await queriesOfJobs(true)).map((crumbs) =>
      crumbs?.map(({ metaData }) => JSON.stringify(metaData?.bindings)),
    )
    expect(bindings).toEqual([[expect.stringContaining('ann')], [expect.stringContaining('bob')]])
  })
})

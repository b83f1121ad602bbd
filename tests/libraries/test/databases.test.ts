import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type Connection, DATABASES } from '../src/databases'
import { AS_TEXT, leaksOf, thrownBy, toldOf, WITH_FIELDS } from '../src/report'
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

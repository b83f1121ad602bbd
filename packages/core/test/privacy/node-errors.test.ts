import { execFileSync, execSync } from 'node:child_process'
import { scryptSync } from 'node:crypto'
import { expect, it } from 'vitest'
import { faked, scratch } from '../support/setup'
import { SECRET } from './examples'

/** No program can be found there, so each command fails before it does anything. */
const env = { PATH: scratch() }

it.each([
  [
    'a shell command',
    () => execSync(`mysql -u shop -p${SECRET} orders`, { env, stdio: 'pipe' }),
    'mysql -u shop',
  ],
  ['a missing program', () => execFileSync('redis-cli', ['-a', SECRET, 'ping'], { env }), 'ping'],
  ['a URL', () => new URL(`postgres://app:${SECRET} #1@db:port/shop`), '@db:port/shop'],
  ['a URL with no scheme', () => new URL(`//app:${SECRET}@db/shop`), '@db/shop'],
  ['a header', () => new Headers({ 'x-api-key': `${SECRET}\n1` }), 'invalid header value'],
  [
    'the JSON after a secret',
    () => JSON.parse(`{"user":"ann","password":"${SECRET}","a":x,"more":"and more"}`),
    'not valid JSON',
  ],
  ['a token taken for JSON', () => JSON.parse(`${SECRET}${SECRET}`), 'not valid JSON'],
  ['an argument', () => scryptSync(1234567890, 'salt', 8), 'must be of type'],
])("Node's error about %s sends no secret, now or as a breadcrumb", async (_, fail, kept) => {
  const { eventOf } = faked({ sendCode: false })
  const error = await Promise.resolve()
    .then(fail)
    .then(
      () => undefined,
      (thrown) => thrown,
    )
  expect(error).toHaveProperty('message')
  const sent = JSON.stringify([await eventOf(error), await eventOf('later')])
  expect(sent).toContain(kept)
  for (const piece of [SECRET.slice(0, 6), SECRET.slice(-4), '1234567890'])
    expect(sent).not.toContain(piece)
})

import { expect, it } from 'vitest'
import { faked } from '../support/setup'
import { SECRET } from './examples'

const failure = (message, fields) => Object.assign(new Error(message), fields)
const messageOf = (event) => event.exceptions[0].message

it.each([
  [
    { code: '22P02', message: `ungültige Eingabesyntax für Typ uuid: »${SECRET}«` },
    { message: 'ungültige Eingabesyntax für Typ uuid: »[REDACTED]«' },
  ],
  [
    { code: '23505', detail: `Schlüssel »(invite)=(${SECRET})« existiert bereits.` },
    { detail: 'Schlüssel »(invite)=([REDACTED])« existiert bereits.' },
  ],
  [{ code: '2200N', detail: `line 1: Premature end\n<a>${SECRET}` }, { detail: '[REDACTED]' }],
])('knows by its code that Postgres repeats a value: %j', async (given, sent) => {
  const error = { severity: 'FEHLER', ...given }
  const event = await faked().eventOf(new Error('Failed'), (report) =>
    report.addMetadata('job', { error }),
  )
  expect(event.metaData.job.error).toMatchObject(sent)
})

it('reads a field named sql as SQL, however broken', async () => {
  const event = await faked().eventOf(failure('Failed', { sql: `selct id form users '${SECRET}'` }))
  expect(event.metaData.error.sql).toBe("selct id form users '[REDACTED]'")
})

it.each([
  ['fields that are not enumerable', (error, fields) => Object.defineProperties(error, fields)],
  [
    "its class's getters",
    (error, fields) => Object.setPrototypeOf(error, Object.create(Error.prototype, fields)),
  ],
])('finds the bound values that an error holds in %s', async (_, add) => {
  const fields = { sql: { get: () => 'call ban(?)' }, parameters: { get: () => ['Hunter2xyzQ'] } }
  const error = add(new Error('Rejected Hunter2xyzQ by trigger'), fields)
  expect(messageOf(await faked().eventOf(error))).toBe('Rejected [REDACTED] by trigger')
})

it('keeps names and words that happen to equal a bound value', async () => {
  const message = 'CHECK constraint failed on "email" for "paid"'
  const query = 'update users set email = ?, state = ?, plan = ?, team = ?'
  const event = await faked().eventOf(
    failure(message, { query, parameters: ['email', 'failed', 'paid', null] }),
  )
  expect(messageOf(event)).toBe('CHECK constraint failed on "email" for "[REDACTED]"')
  expect(event.metaData.error).toEqual({
    query,
    parameters: ['[REDACTED]', '[REDACTED]', '[REDACTED]', null],
  })
})

it('hides a bound value in the message that repeats it, and not as the user of the event', async () => {
  const email = 'ann@example.com'
  const error = failure(`Nobody may use ${email}`, { sql: 'call ban(?)', values: [email] })
  const event = await faked().eventOf(error, (report) => {
    report.setUser('7', email)
    report.addMetadata('log', { line: `Sign-up failed: ${error.message}` })
  })
  expect(event.metaData.log.line).toBe('Sign-up failed: Nobody may use [REDACTED]')
  expect(event.user.email).toBe(email)
  expect(error.message).toContain(email)
})

it('does not give away the password "password" by hiding the name of its field', async () => {
  const issue = { path: ['password'], message: 'password is too common', input: 'password' }
  const event = await faked().eventOf(failure(issue.message, { issues: [issue] }))
  expect(messageOf(event)).toBe(issue.message)
  expect(event.metaData.error.issues).toEqual([{ ...issue, input: '[REDACTED]' }])
})

it("finds in the request's body a rejected value that its issue does not hold", async () => {
  const issue = { path: ['user', 'iban'], message: `${SECRET} is no account` }
  const { eventOf } = faked({ redactedKeys: ['iban'] })
  const event = await eventOf(failure(issue.message, { issues: [issue] }), (report) => {
    report.request.body = { user: { iban: SECRET } }
  })
  expect(messageOf(event)).toBe('[REDACTED] is no account')
  expect(event.metaData.error.issues[0].message).toBe('[REDACTED] is no account')
})

it('still hides secrets by key and by shape when it sends bound values', async () => {
  const sql = `update users set name = 'ann', password = '${SECRET}', card = ?, team = ?`
  const { eventOf } = faked({ queryBindings: true })
  const event = await eventOf(failure('Failed', { sql, values: ['4242424242424242', 'north'] }))
  expect(event.metaData.error).toEqual({
    sql: sql.replace(SECRET, '[REDACTED]'),
    values: ['[REDACTED]', 'north'],
  })
})

it('hides every variable of an operation that is too long to read', async () => {
  const query = `query($a: ID) { ${'id '.repeat(40_000)} signIn(password: $a) }`
  const event = await faked().eventOf(new Error('Failed'), (report) => {
    report.request.body = { query, variables: { a: SECRET } }
  })
  expect(event.request.body.variables).toEqual({ a: '[REDACTED]' })
})

import { describe, expect, it } from 'vitest'
import { API_KEY, project, require } from './support/project'

const load = (name) => `require(${JSON.stringify(require.resolve(name))})`
const CORE = load('@snagline/core')
const CRASH = "setImmediate(() => { throw new Error('Fatal') })"

describe('variables that are loaded after register', () => {
  const LOAD = `Object.assign(process.env, { BUGSNAG_API_KEY: '${API_KEY}', BUGSNAG_APP_VERSION: '4.2.0' })`
  const eventsOf = async (...lines) => {
    const app = project({ 'main.js': [...lines, CRASH].join(';\n') })
    return (await app.run(['main.js'], { env: { BUGSNAG_API_KEY: '' } })).events
  }

  it.each([
    ['start()', `${CORE}.start()`],
    ['an adapter that leases the client', `${CORE}.leaseClient().release()`],
    ['the Express adapter', `${load('@snagline/express')}.requestHandler()`],
  ])('are read by %s', async (_, call) => {
    expect(await eventsOf(LOAD, call)).toMatchObject([{ app: { version: '4.2.0' } }])
  })

  it('do not cost the callbacks and data that were added before', async () => {
    const events = await eventsOf(
      `${CORE}.getClient().addOnError((report) => { report.context = 'reviewed' })`,
      `${CORE}.getClient().setUser('7')`,
      LOAD,
      `${CORE}.start()`,
    )
    expect(events).toMatchObject([{ context: 'reviewed', user: { id: '7' } }])
  })

  it('reach a client that the application holds already', async () => {
    const events = await eventsOf(
      `const client = ${CORE}.start()`,
      LOAD,
      `${load('@snagline/express')}.requestHandler()`,
      "client.addOnError((report) => { report.context = 'reviewed' })",
      "client.notify(new Error('Held'))",
    )
    const event = { context: 'reviewed', app: { version: '4.2.0' } }
    expect(events).toMatchObject([event, event])
  })

  it('still give way to options', async () => {
    const events = await eventsOf(LOAD, `${CORE}.start()`, `${CORE}.start({ appVersion: '5' })`)
    expect(events).toMatchObject([{ app: { version: '5' } }])
  })
})

it('a crash with no frame in the project is grouped by its script and command', async () => {
  const app = project({ 'cli.js': "throw 'No such order ' + process.argv[3]" })
  const runs = await Promise.all(
    ['import 1', 'import 2', 'backup 1'].map((words) => app.run(['cli.js', ...words.split(' ')])),
  )
  expect(runs.map(({ events }) => events[0].groupingHash)).toEqual([
    'Error in cli.js import',
    'Error in cli.js import',
    'Error in cli.js backup',
  ])
})

it.each([
  [
    "the application's script, not its wrapper",
    'node_modules/pm2/lib/ProcessContainerFork.js',
    'mailer.js',
  ],
  ['a script that the application has spawned', 'child.js', 'child.js'],
])('under PM2, an event is named after %s', async (_, script, context) => {
  const app = project({ [script]: 'require(process.env.pm_exec_path)', 'mailer.js': CRASH })
  const { events } = await app.run([script], { env: { pm_exec_path: app.at('mailer.js') } })
  expect(events).toMatchObject([{ context }])
})

const { load, note, options, sleep } = require('./support.cjs')

const Bugsnag = load('node')
const quiet = { enabledBreadcrumbTypes: [], sessionSummaryInterval: 20 }
const send = (client, message) =>
  new Promise((resolve) => client.notify(new Error(message), undefined, resolve))

async function main() {
  const onSession = (session) => {
    note(`session of ${session.getUser().id}`, [session.app, session instanceof Bugsnag.Session])
    return session.getUser().id !== 'robot'
  }
  const first = Bugsnag.start(options({ ...quiet, autoTrackSessions: false, onSession }))
  await send(first, 'no session')
  note('the same client', Bugsnag.startSession() === first)
  await send(first, 'first in session')
  Bugsnag.pauseSession()
  await send(first, 'paused')
  Bugsnag.resumeSession()
  await send(first, 'resumed')
  Bugsnag.setUser('robot')
  Bugsnag.startSession()

  const second = Bugsnag.createClient(
    options({ ...quiet, apiKey: 'c'.repeat(32), projectRoot: null, sendCode: false, logger: null }),
  )
  await Bugsnag.getPlugin('contextualize')(async () => {
    Bugsnag.addMetadata('only', { of: 'the first' })
    second.setUser('second')
    await send(first, 'in a context')
    await send(second, 'beside a context')
  })
  await send(second, 'absolute')

  const off = Bugsnag.createClient(options({ enabledReleaseStages: ['other'], logger: null }))
  note('in a stage that is off', await send(off, 'never'))
  await sleep(60)
}

main()

const fs = require('node:fs')
const { load, note, options, sleep } = require('./support.cjs')

const Bugsnag = load('node')
const logged = []
const ignore = () => {}
const error = (message) => logged.push(String(message).split('\n', 2))
const logger = { debug: ignore, info: ignore, warn: ignore, error }
process.on('exit', () => note('logged', logged))

const start = (more) => Bugsnag.start(options({ logger, ...more }))
const throwSoon = (value) =>
  setImmediate(() => {
    throw value
  })

const programs = {
  exception() {
    start({ onError: (event) => sleep(100).then(() => event.addMetadata('late', { is: true })) })
    setInterval(ignore, 1000)
    throwSoon(new RangeError('fatal'))
  },
  dropped() {
    start({ onError: () => false })
    throwSoon(new Error('fatal'))
  },
  survivor() {
    const next = [() => Promise.reject('text'), () => Promise.reject(new Error('rejected'))]
    const hear = (kind) => (thrown, event, given) => {
      note(`${kind} ${thrown}`, [event.errors[0].errorClass, event.unhandled, given === logger])
      next.shift()?.()
    }
    start({
      onUncaughtException: hear('exception'),
      onUnhandledRejection: hear('rejection'),
      reportUnhandledPromiseRejectionsAsHandled: true,
      // The stack of a value that is no error is the notifier's own.
      onError: ({ errors: [top] }) =>
        void (top.errorClass === 'InvalidError' && top.stacktrace.splice(0)),
    })
    throwSoon(7)
  },
  rejection() {
    start()
    Promise.reject(new Error('rejected'))
  },
  rethrown() {
    start({
      onUnhandledRejection(reason) {
        throw new Error(`fatal: ${reason.message}`)
      },
    })
    Promise.reject(new Error('rejected'))
  },
  contextualized() {
    start()
    const tag = (event) => event.addMetadata('job', { name: 'read' })
    Bugsnag.getPlugin('contextualize')(() => fs.createReadStream('/no/such/file'), tag)
  },
  undetected() {
    start({ autoDetectErrors: false })
    throwSoon(new Error('fatal'))
  },
  rejectionsOff() {
    start({ enabledErrorTypes: { unhandledRejections: false } })
    Promise.reject(new Error('rejected'))
  },
  stageOff() {
    start({ enabledReleaseStages: ['other'] })
    Promise.reject(new Error('rejected'))
    setTimeout(throwSoon, 20, new Error('fatal'))
  },
  exitAfterDelivery() {
    start()
    Bugsnag.notify(new Error('last words'), undefined, () => process.exit(3))
  },
}

programs[process.argv[2]]()

import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { craftedRoute, hugeBody } from './measures/bounded.mjs'
import { drain } from './measures/drain.mjs'
import { firstError, lone, tenfoldMetadata, uniqueStacks, warm } from './measures/errors.mjs'
import { installedSize, startUp } from './measures/footprint.mjs'
import { endurance, outage, storm } from './measures/load.mjs'
import { logging } from './measures/logging.mjs'
import { failingRequest, healthy } from './measures/requests.mjs'
import { watchdog } from './measures/watchdog.mjs'
import { publish, publishRows } from './report/publish.mjs'
import { tables } from './report/tables.mjs'
import { findNode } from './support/nodes.mjs'
import { briefly } from './support/turns.mjs'

const brief = (measure) => (run) => measure({ ...run, plan: briefly(run.plan) })

const MEASURES = {
  lone,
  warm,
  uniqueStacks: brief(uniqueStacks),
  tenfoldMetadata: brief(tenfoldMetadata),
  failingRequest: brief(failingRequest),
  hugeBody: brief(hugeBody),
  craftedRoute: brief(craftedRoute),
  firstError,
  express: healthy('express'),
  fastify: healthy('fastify'),
  koa: healthy('koa'),
  hono: healthy('hono'),
  nestExpress: healthy('nest-express'),
  nestFastify: healthy('nest-fastify'),
  logFields: logging('withFields'),
  logMessage: logging('messageOnly'),
  startByImport: (run) => startUp(run, 'import'),
  startByRequire: (run) => startUp(run, 'require'),
  installedSize,
  watchdog,
  storm,
  outage,
  endurance,
  drain,
}

const FULL = {
  generations: 3,
  warmUps: 8,
  turns: 7,
  starts: 21,
  settleMs: 2500,
  // Past the first session summary, for which the watchdog's thread loads its HTTP client.
  servingSettleMs: 12_000,
  // Past V8's tidying of the two new heaps too, which on Node 26 comes at 32 and 42 seconds.
  idleSettleMs: 50_000,
  idleMs: 30_000,
  errors: 1000,
  loneErrors: 200,
  requests: 9000,
  warmUpRequests: 36_000,
  lines: 200_000,
  storm: 10_000,
  hasPeersInStorm: true,
  outage: 100_000,
  endurance: 1_000_000,
  drain: 100_000,
}
/** The same work in fewer rounds. The storm's target needs no peer, and they are slow in it. */
const QUICK = {
  ...FULL,
  generations: 1,
  warmUps: 2,
  turns: 3,
  starts: 7,
  servingSettleMs: 2500,
  requests: 3000,
  warmUpRequests: 24_000,
  hasPeersInStorm: false,
}
const MAIN_ROWS = [
  'lone',
  'warm',
  'firstError',
  'failingRequest',
  'express',
  'fastify',
  'startByImport',
  'startByRequire',
  'storm',
]
/** Shows that everything runs. Its figures mean little. */
const TRIAL = {
  generations: 1,
  warmUps: 0,
  turns: 1,
  starts: 1,
  settleMs: 0,
  servingSettleMs: 0,
  idleSettleMs: 3000,
  idleMs: 5000,
  errors: 50,
  loneErrors: 3,
  requests: 100,
  warmUpRequests: 0,
  lines: 1000,
  storm: 100,
  hasPeersInStorm: true,
  outage: 100,
  endurance: 100,
  drain: 400,
}

const USAGE = `Usage: npm run bench -- [options]
  --only a,b       measures: ${Object.keys(MEASURES).join(', ')}
  --subjects a,b   snagline, bugsnag, sentry, post, scope, bare
  --node 20,26     major versions of Node
  --quick          the main rows, in a few minutes
  --trial          a few seconds of each measure, to see that it runs
  --profile        leave a CPU profile of each process in bench/
  --write          rewrite the figures and the chart under docs/; with --only, just those rows`

function readArguments() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }]
  const options = {
    only: text,
    subjects: text,
    node: text,
    quick: flag,
    trial: flag,
    profile: flag,
    write: flag,
  }
  try {
    const { values } = parseArgs({ options })
    const unknown = values.only?.split(',').find((name) => !Object.hasOwn(MEASURES, name))
    if (unknown) throw new Error(`There is no measure "${unknown}".`)
    if (values.write && (values.trial || values.profile || values.subjects)) {
      throw new Error('--write needs all subjects, and neither --trial nor --profile.')
    }
    if (values.write && values.only && values.quick) {
      throw new Error('--write does not mix the rows of --quick with those of a whole run.')
    }
    return values
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`)
    process.exit(2)
  }
}

const flags = readArguments()
const only = (names) => names.filter((name) => flags.subjects?.split(',').includes(name) ?? true)
const plan = flags.trial ? TRIAL : flags.quick ? QUICK : FULL
const names = flags.only?.split(',') ?? (flags.quick ? MAIN_ROWS : Object.keys(MEASURES))
const runs = []

for (const major of (flags.node ?? '20,26').split(',')) {
  const node = { ...findNode(major), flags: flags.profile ? ['--cpu-prof'] : [] }
  const results = {}
  for (const name of names) {
    console.error(`Node ${node.version}: ${name}`)
    results[name] = await MEASURES[name]({ node, plan, only })
  }
  runs.push({ version: node.version, results })
  console.log(`\n${tables(runs.at(-1))}\n`)
}

if (flags.write) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const hardware = `${cpus().length} cores of ${cpus()[0].model}, ${memory}, ${process.platform}`
  if (flags.only) publishRows(runs, hardware)
  else publish(runs, hardware, process.argv.slice(2))
}

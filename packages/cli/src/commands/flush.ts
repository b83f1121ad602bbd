import { existsSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { Client, type SharedStore, type Stats } from '@snagline/core'
import { redisStore } from '@snagline/redis'
import { Command } from 'commander'
import { explain } from '../diagnosis/explain'
import { maskKeyIn, maskUrl } from '../diagnosis/mask'
import { Failure } from '../failure'
import { joinPresent, plural } from '../inbox/loose'
import { seconds } from '../input/arguments'
import { withRedis } from '../input/redis'
import { addSetupOptions, requireReporting, Setup, type SetupFlags } from '../input/setup'
import { print, printWarning } from '../terminal'

interface Flags extends SetupFlags {
  endpoint?: string
  spoolDir?: string
  redis?: string
  redisPrefix?: string
  timeout: number
}

const PROGRESS_MS = 250

export function flushCommand(): Command {
  return addSetupOptions(new Command('flush'))
    .summary('send the events that wait in the spool, or in Redis')
    .description("Send what waits in the spool. Use the application's key, endpoints and user.")
    .option('--endpoint <url>', 'where errors go (default: BUGSNAG_ENDPOINT, or Bugsnag)')
    .option('--spool-dir <path>', "the application's spoolDir (default: BUGSNAG_SPOOL_DIR)")
    .option('--redis <url>', 'also send what waits in this Redis')
    .option(
      '--redis-prefix <prefix>',
      "the store's prefix, after any keyPrefix (default: snagline:)",
    )
    .option('--timeout <seconds>', 'give up after this long without progress', seconds, 15)
    .action(runFlush)
}

async function runFlush(flags: Flags): Promise<void> {
  const { redis: url, redisPrefix: prefix } = flags
  if (url !== undefined)
    await withRedis(url, (redis) => flush(flags, redisStore(redis, { prefix })))
  else if (prefix !== undefined) throw new Failure('--redis-prefix needs --redis.')
  else await flush(flags)
}

async function flush(flags: Flags, sharedStore?: SharedStore): Promise<void> {
  const setup = new Setup(flags, {
    endpoints: { notify: flags.endpoint },
    spoolDir: flags.spoolDir,
  })
  let warnings = 0
  const warn = (message: string): void => {
    warnings += 1
    printWarning(mask(message.replace('[snagline] ', '')))
  }
  const configuration = setup.configuration({ logger: { warn }, sharedStore })
  const mask = (text: string): string => maskKeyIn(text, configuration.options.apiKey)
  const endpoint = maskUrl(requireReporting(configuration))
  const { spoolDir } = configuration.options
  if (spoolDir === false && !sharedStore) {
    throw new Failure('BUGSNAG_SPOOL_DIR turns the spool off. Name a folder with --spool-dir.')
  }
  // No failure, because an application makes the folder only when it has something to keep.
  if (spoolDir && !existsSync(spoolDir)) {
    printWarning(`${spoolDir} does not exist. Either nothing was spooled, or the path is wrong.`)
  }

  const client = new Client(configuration)
  const warningsAtStart = warnings
  const inSpool = client.stats().spooled
  const isUnread = (): boolean =>
    client.stats().shared === undefined && warnings === warningsAtStart
  while (sharedStore && isUnread()) await setTimeout(10)
  const early = client.stats()
  const waiting = Math.max(inSpool, early.delivered + early.spooled + (early.shared ?? 0))
  if (waiting > 0) print(`Sending ${plural(waiting, 'event')} to ${endpoint}`)
  else if (warnings > warningsAtStart) {
    await client.close(0)
    throw new Failure(`The spool${sharedStore ? ' or Redis' : ''} could not be read.`)
  }

  const emptied = await drain(client, waiting, flags.timeout * 1000)
  const stats = client.stats()
  await client.close(0)

  const shortfall = describeShortfall(stats, emptied)
  if (shortfall) throw new Failure(mask(`Sent ${stats.delivered} of ${waiting}. ${shortfall}`))
  if (waiting + stats.delivered === 0) print(`No events wait for this key and ${endpoint}.`)
  else
    print(
      `Sent ${plural(stats.delivered, 'event')}. ${sharedStore ? 'The spool and Redis are' : 'The spool is'} empty.`,
    )
}

/** False if it gave up. */
async function drain(client: Client, total: number, patienceMs: number): Promise<boolean> {
  let sent = 0
  let progressedAt = performance.now()
  while (!(await client.flush(PROGRESS_MS))) {
    const { delivered } = client.stats()
    if (delivered > sent) {
      sent = delivered
      progressedAt = performance.now()
      print(`  ${sent} of ${Math.max(sent, total)} sent`)
    }
    if (performance.now() - progressedAt > patienceMs) return false
  }
  return true
}

function describeShortfall(
  { spooled, shared = 0, dropped, lastFailure }: Stats,
  emptied: boolean,
): string {
  const losses = Object.entries(dropped).map(([reason, count]) => `Dropped ${count} as ${reason}.`)
  const left = spooled > 0 ? `The spool still holds ${plural(spooled, 'event')}.` : ''
  const inRedis = shared > 0 ? `Redis still holds ${plural(shared, 'event')}.` : ''
  const cause = lastFailure ? explain(lastFailure) : unexplainedCause(spooled + shared, emptied)
  return joinPresent([...losses, left, inRedis, cause], ' ')
}

function unexplainedCause(spooled: number, emptied: boolean): string {
  if (emptied) return spooled > 0 ? 'Another process is sending them.' : ''
  return spooled > 0 ? 'The server did not answer in time.' : 'Session counts still wait.'
}

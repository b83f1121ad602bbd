import { setTimeout as sleep } from 'node:timers/promises'
import { startSubject } from '../support/subject-process.mjs'
import { summarise } from '../support/turns.mjs'

async function idleServer(node, { idleSettleMs, idleMs }, BUGSNAG_WATCHDOG) {
  const subject = await startSubject(node, 'snagline', 'idle', { env: { BUGSNAG_WATCHDOG } })
  try {
    await subject.call('serveOnce')
    await sleep(idleSettleMs)
    const microseconds = await subject.cpuPer(idleMs, () => sleep(idleMs))
    return { percent: microseconds / 10, mib: (await subject.call('rss')) / 2 ** 20 }
  } finally {
    await subject.stop()
  }
}

/** What the watchdog adds to an idle server: resident MiB, and percent of a core. */
export async function watchdog({ node, plan }) {
  const rounds = []
  for (let round = 0; round < plan.generations; round++) {
    const [on, off] = await Promise.all(
      [undefined, 'false'].map((setting) => idleServer(node, plan, setting)),
    )
    rounds.push({ mib: on.mib - off.mib, percent: on.percent - off.percent })
  }
  const of = (figure) => summarise(rounds.map((round) => round[figure]))
  return { mib: of('mib'), percent: of('percent') }
}

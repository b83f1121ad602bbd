import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startSubject } from '../support/subject-process.mjs'
import { alternate, summariseEach, takeTurns } from '../support/turns.mjs'

export const NOTIFIERS = ['snagline', 'bugsnag', 'sentry']
const BURST = 50
const LONE_APART_MS = 15
const SITES_PER_FILE = 50

/** The next burst waits until the collector has counted every event of this one. */
async function deliver(subject, count) {
  const expected = subject.collector.events + count
  await subject.call('burst', count)
  if (subject.name !== 'bare') await subject.collector.expect(expected)
}

function measure({ node, plan, only }, setUp) {
  return takeTurns(only([...NOTIFIERS, 'bare']), plan, async (name) => {
    const subject = await startSubject(node, name, 'errors')
    await setUp?.(subject)
    const work = async () => {
      for (let sent = 0; sent < plan.errors; sent += BURST) await deliver(subject, BURST)
    }
    return { stop: subject.stop, turn: () => subject.cpuPer(plan.errors, work) }
  })
}

/** Many short-lived processes, so that no turn is far from the warm-up of two. */
export function warm({ plan, ...run }) {
  const [generations, turns] = [plan.generations * 2, Math.ceil(plan.turns / 2)]
  return measure({
    ...run,
    plan: { ...plan, generations, turns, warmUps: Math.min(plan.warmUps, 2) },
  })
}

/** A process's first errors, far enough apart that each is a request of its own. */
export async function lone({ node, plan, only }) {
  const samples = await alternate(
    only([...NOTIFIERS, 'post']),
    plan.generations * 2,
    async (name) => {
      const subject = await startSubject(node, name, 'errors')
      const work = async () => {
        await subject.call('oneByOne', plan.loneErrors, LONE_APART_MS)
        await subject.collector.expect(plan.loneErrors)
      }
      return subject.cpuPer(plan.loneErrors, work).finally(subject.stop)
    },
  )
  return summariseEach(samples)
}

export const tenfoldMetadata = (run) =>
  measure(run, (subject) => subject.call('useTenfoldMetadata'))

/** Each error is made on a line that no earlier one was, so no stack and no top frame repeats. */
export async function uniqueStacks(run) {
  const { errors, warmUps, turns } = run.plan
  const folder = mkdtempSync(join(tmpdir(), 'snagline-sites-'))
  const site = `  function site(id) {\n    return new Error('Order ' + id + ' failed')\n  },\n`
  for (let file = 0; file * SITES_PER_FILE < errors * (warmUps + turns); file++) {
    writeFileSync(
      join(folder, `${file}.cjs`),
      `module.exports = [\n${site.repeat(SITES_PER_FILE)}]\n`,
    )
  }
  try {
    return await measure(run, (subject) => subject.call('useSites', folder))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export async function firstError({ node, plan, only }) {
  const samples = await alternate(only([...NOTIFIERS, 'bare']), plan.starts, async (name) => {
    const subject = await startSubject(node, name, 'errors')
    return subject.cpuPer(1000, () => deliver(subject, 1)).finally(subject.stop)
  })
  return summariseEach(samples)
}

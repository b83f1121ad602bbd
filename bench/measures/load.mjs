import { setTimeout as sleep } from 'node:timers/promises'
import { HEALTHY, openLoad } from '../support/load.mjs'
import { startSubject } from '../support/subject-process.mjs'
import { alternate, summariseEach } from '../support/turns.mjs'
import { NOTIFIERS } from './errors.mjs'
import { startServer } from './requests.mjs'

const MiB = 2 ** 20
const round = (value) => Number(value.toPrecision(3))

async function oneStorm(node, name, { storm: count, settleMs }) {
  const subject = await startSubject(node, name, 'errors', { delayMs: 50 })
  const probe = await openLoad(await subject.call('serve'), 1)
  try {
    await probe.send(200, HEALTHY)
    // The watchdog starts meanwhile. It has a row of its own, and is no part of a storm's growth.
    await sleep(settleMs)
    const before = await subject.call('rss')
    const latencies = []
    let isOver = false
    const storm = subject.call('storm', count, 5000).finally(() => {
      isOver = true
    })
    while (!isOver) {
      const startedAt = performance.now()
      await probe.send(1, HEALTHY)
      latencies.push(performance.now() - startedAt)
      await sleep(5)
    }
    await storm
    await subject.collector.reaches(count, 3000)
    return {
      delivered: subject.collector.events,
      growth: ((await subject.call('peakRss')) - before) / MiB,
      latency: latencies.toSorted((a, b) => a - b)[Math.floor(latencies.length * 0.99)],
    }
  } finally {
    probe.close()
    await subject.stop()
  }
}

export async function storm({ node, plan, only }) {
  const names = only(plan.hasPeersInStorm ? NOTIFIERS : ['snagline'])
  const samples = await alternate(names, plan.generations, (name) => oneStorm(node, name, plan))
  const of = (figure) => [figure, summariseEach(samples, (sample) => sample[figure])]
  return Object.fromEntries(['delivered', 'growth', 'latency'].map(of))
}

/** Cost and memory after each tenth of a long run. */
async function tenths(subject, count, work) {
  const steps = []
  for (let tenth = 0; tenth < 10; tenth++) {
    const cpu = await subject.cpuPer(count / 10, () => work(count / 10))
    const [retained, rss] = [await subject.call('retained'), await subject.call('rss')]
    steps.push({ cpu: round(cpu), retained: round(retained / MiB), rss: round(rss / MiB) })
  }
  return steps
}

export async function outage({ node, plan }) {
  const subject = await startSubject(node, 'snagline', 'errors')
  subject.collector.close()
  try {
    const steps = await tenths(subject, plan.outage, (count) =>
      subject.call('storm', count, 20_000),
    )
    const { pending, spooled, dropped } = await subject.call('stats')
    return { steps, pending, spooled, dropped }
  } finally {
    await subject.stop()
  }
}

export async function endurance({ node, plan }) {
  const { subject, load, stop } = await startServer(node, 'snagline', 'fastify')
  const work = (count) => load.send(count, HEALTHY)
  return { steps: await tenths(subject, plan.endurance, work).finally(stop) }
}

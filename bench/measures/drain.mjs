import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startCollector } from '../support/collector.mjs'
import { startSubject } from '../support/subject-process.mjs'

async function startRedis(socket) {
  const server = spawn('redis-server', ['--port', '0', '--unixsocket', socket, '--save', ''])
  await once(server, 'spawn')
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    if (/ready to accept/i.test(chunk)) return server
  }
  throw new Error('Redis ended before it was ready')
}

async function oneDrain(node, socket, events, consumers) {
  const collector = await startCollector()
  const env = { BENCH_COLLECTOR: collector.url, BENCH_REDIS: socket }
  const start = () => startSubject(node, 'bare', 'drain', { env })
  const [producer, ...subjects] = await Promise.all(Array.from({ length: consumers + 1 }, start))
  try {
    await producer.call('fill', events)
    const startedAt = performance.now()
    const peaks = await Promise.all(subjects.map((subject) => subject.call('drain')))
    const seconds = (performance.now() - startedAt) / 1000
    if (collector.events !== events)
      throw new Error(`${collector.events} of ${events} events arrived`)
    return { events, consumers, seconds, peak: Math.max(...peaks) / 2 ** 20 }
  } finally {
    await Promise.all([producer, ...subjects].map((subject) => subject.stop()))
    collector.close()
  }
}

/** Empties a Redis Stream of two lengths, with one consumer and with four. */
export async function drain({ node, plan }) {
  const folder = mkdtempSync(join(tmpdir(), 'snagline-redis-'))
  const socket = join(folder, 'redis.sock')
  const redis = await startRedis(socket)
  try {
    const runs = []
    for (const consumers of [1, 4]) {
      for (const events of [plan.drain / 4, plan.drain])
        runs.push(await oneDrain(node, socket, events, consumers))
    }
    return runs
  } finally {
    redis.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true })
  }
}

import { expect, it, onTestFinished, vi } from 'vitest'
import { CELLS } from '../src/process/watchdog/protocol'
import { StackSampler } from '../src/process/watchdog/stack-sampler'
import { faked } from './support/setup'

const QUESTION = { id: 1, kind: 'memory', heap: [[0, 0]], resident: [], holdMs: 0 } as const

/** Each look gives the trace that it blames, if any. Memory is always over its allowance. */
function looks() {
  const sampler = new StackSampler(new Map())
  const cells = new Int32Array(new SharedArrayBuffer(4 * CELLS))
  const rss = vi.spyOn(process.memoryUsage, 'rss')
  onTestFinished(() => rss.mockRestore())
  function look(resident, done) {
    rss.mockReturnValue(resident)
    const post = ({ answer }) => done(answer?.sample?.trace)
    sampler.answer(QUESTION, { cells, post, measureHeap: () => 1 }, look)
  }
  // The sampler leaves out the frame below `look`, which is the inspector's expression.
  const expression = (resident, done) => look(resident, done)
  const fill = (resident, done) => expression(resident, done)
  const from = (task) => (resident) => new Promise((done) => setImmediate(task, resident, done))
  return { inOwnCode: from(fill), betweenTasks: from(expression) }
}

const inJob = (fn) => faked().client.runJob('import', fn)

it("a job that fills memory is blamed with Node's frames until its own are seen", async () => {
  const { inOwnCode, betweenTasks } = looks()
  await inJob(async () => {
    expect(await betweenTasks(100)).toContain('processImmediate')
    expect(await inOwnCode(100)).toContain('fill')
  })
})

it("its own frames give way to newer ones after more growth, but never to Node's", async () => {
  const { inOwnCode, betweenTasks } = looks()
  await inJob(async () => {
    expect(await inOwnCode(100)).toContain('fill')
    expect([await inOwnCode(110), await betweenTasks(200)]).toEqual([undefined, undefined])
    expect(await inOwnCode(200)).toContain('fill')
  })
})

it('it keeps the blame when a look falls between two tasks, in no scope', async () => {
  const { inOwnCode, betweenTasks } = looks()
  let unscoped: Promise<unknown>
  const job = inJob(() => inOwnCode(100).then((trace) => unscoped.then(() => trace)))
  unscoped = betweenTasks(200)
  expect([await job, await unscoped]).toEqual([expect.stringContaining('fill'), undefined])
})

import { expect, it } from 'vitest'
import { messagesOf, until } from '../../../packages/core/test/support/setup'
import { project } from './project'

it("sends the event of piscina's idle worker, and not again with its next task", async () => {
  const { node, collector } = await project({
    'task.cjs': `const client = require('@snagline/core').start()
      module.exports = (message) => {
        client.notify(message)
        return message === 'second' ? client.flush() : undefined
      }`,
    'app.cjs': `require('@snagline/core').start()
      const pool = new (require('piscina'))({ filename: __dirname + '/task.cjs', minThreads: 1, maxThreads: 1 })
      pool.run('first')
      process.stdin.on('data', () => pool.run('second').then(() => pool.destroy()))`,
  })
  const app = node('app.cjs')
  await until(() => collector.events).toHaveLength(1)
  app.child.stdin.end('go')
  expect((await app.ended).code).toBe(0)
  expect(messagesOf(collector.events)).toEqual(['first', 'second'])
})

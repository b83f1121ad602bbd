const { Client } = require('@snagline/core')
const { redisStore } = require('@snagline/redis')
const { Redis } = require('ioredis')
const { apiKey, endpoints } = require('../subjects/target.cjs')
const { failOrder } = require('./shop.cjs')

const BATCH = 100

module.exports = () => {
  const store = redisStore(new Redis(process.env.BENCH_REDIS), { maxBytes: 2 ** 31 })
  let peak = 0

  return {
    /** Fills the stream with copies of a real event, as a client would that found it by its key. */
    async fill(count) {
      let stream
      const open = (context) => {
        stream = store.open(context)
        return stream
      }
      let event
      const send = async ({ body }) => {
        event = JSON.stringify(JSON.parse(body).events[0])
        return { status: 200 }
      }
      const client = Client.make({ apiKey, endpoints, transport: { send }, sharedStore: { open } })
      client.notify(failOrder(0))
      await client.close()
      for (let added = 0; added < count; added += BATCH)
        await stream.add(Array(BATCH).fill(event), true)
    },
    async drain() {
      const client = Client.make({ apiKey, endpoints, sharedStore: store })
      do peak = Math.max(peak, process.memoryUsage.rss())
      while (!(await client.flush(250)))
      return peak
    },
  }
}

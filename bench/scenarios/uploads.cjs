// A server whose routes fail, and that notes when they did, so that parsing a body is not counted.
const express = require('express')

module.exports = (subject) => {
  let failedAt
  return {
    async serve() {
      const app = express().use(subject.express.first(), express.json({ limit: '20mb' }))
      app.post(['/import', '/reset/:token'], () => {
        gc()
        failedAt = process.cpuUsage()
        throw new Error('The store is down')
      })
      subject.express.last(app)
      app.use((_error, _request, reply, _next) => reply.status(500).end())
      const server = app.listen(0, '127.0.0.1')
      await new Promise((resolve) => server.once('listening', resolve))
      return server.address().port
    },
    /** Milliseconds of CPU from the last failure to the end of its delivery. */
    async costOfReport() {
      await subject.client.flush()
      const { user, system } = process.cpuUsage(failedAt)
      return (user + system) / 1000
    },
  }
}

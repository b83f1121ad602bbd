const { once } = require('node:events')
const { createServer, get } = require('node:http')

module.exports = ({ client }) => ({
  async serveOnce() {
    const server = createServer((_request, reply) => reply.end()).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const [reply] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response')
    reply.resume()
    // As an adapter would, so that the watchdog's thread has a summary to send.
    client.runJob('session', () => {})
  },
})

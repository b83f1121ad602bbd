const { once } = require('node:events')
const { createServer, get } = require('node:http')

module.exports = () => ({
  async serveOnce() {
    const server = createServer((_request, reply) => reply.end()).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const [reply] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response')
    reply.resume()
  },
})

const { once } = require('node:events')
const { writeSync } = require('node:fs')
const http = require('node:http')

// The notifiers' own frames differ in number, and must not decide where a stack is cut.
Error.stackTraceLimit = 100

/** The only thing that differs between the two runs of a program. */
exports.load = (name) => {
  if (process.env.SIDE === 'bugsnag') return require(`@bugsnag/${name}`)
  return require(name === 'node' ? '@snagline/bugsnag' : `@snagline/bugsnag/${name}`)
}

exports.options = (more) => ({
  apiKey: 'a'.repeat(32),
  endpoints: JSON.parse(process.env.ENDPOINTS),
  appVersion: '1.2.3',
  ...more,
})

exports.note = (name, value) => writeSync(1, `NOTE ${JSON.stringify([name, value])}\n`)

exports.sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Starts a server, and gives a function that notes its reply to a request. */
exports.serve = async (server) => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return async (path, { body, headers } = {}) => {
    const method = body ? 'POST' : 'GET'
    const all = { ...headers, ...(body && { 'content-type': 'application/json' }) }
    const request = http.request({
      host: '127.0.0.1',
      port,
      path,
      method,
      headers: all,
      agent: false,
    })
    const [response] = await once(request.end(body && JSON.stringify(body)), 'response')
    const text = Buffer.concat(await response.toArray()).toString()
    exports.note(`reply to ${path.split(/[.?]/)[0]}`, [response.statusCode, text])
  }
}

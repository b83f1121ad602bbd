// The floor for a lone error: a kept-alive POST of an event's size, with nothing to build or redact.
const { endpoints } = require('./target.cjs')

const body = Buffer.from('{"severityReason":0}'.padEnd(6000))
const { Agent, request } = require('node:http')
const options = { method: 'POST', agent: new Agent({ keepAlive: true }) }

exports.notify = (error) => {
  request(endpoints.notify, options, (reply) => reply.resume()).end(body)
  return error.stack
}

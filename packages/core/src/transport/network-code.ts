import { moduleFor } from './sockets'

/**
 * The source of each function by which a request to `url` would reach the network. It is the same in
 * two threads unless a mock, a tracer or a filter has replaced something in one of them.
 */
export function networkCode(url: string): string {
  const target = new URL(url)
  const { request, Agent } = moduleFor(target)
  const { ClientRequest } = process.getBuiltinModule('node:http')
  const { connect, createConnection, Socket } = process.getBuiltinModule('node:net')
  return [
    request,
    ClientRequest,
    ClientRequest.prototype.end,
    Reflect.get(Agent.prototype, 'addRequest'),
    Agent.prototype.createConnection,
    connect,
    createConnection,
    Socket.prototype.connect,
    process.getBuiltinModule('node:dns').lookup,
    ...(target.protocol === 'https:' ? tlsRules() : []),
  ]
    .map((each) => (typeof each === 'function' ? Function.prototype.toString.call(each) : each))
    .join()
}

function tlsRules(): unknown[] {
  const tls = process.getBuiltinModule('node:tls')
  return [
    tls.connect,
    tls.createSecureContext,
    tls.checkServerIdentity,
    tls.DEFAULT_MIN_VERSION,
    tls.DEFAULT_CIPHERS,
    process.env.NODE_TLS_REJECT_UNAUTHORIZED,
  ]
}

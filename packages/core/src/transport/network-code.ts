import { unobserved } from '../support/observed-calls'
import type { HttpSettings } from './http-transport'
import { moduleFor } from './sockets'
import { usesTls } from './thread-settings'

/**
 * The source of each function by which a request to `url` would reach the network, and the defaults
 * of TLS. It is the same in two threads unless the application, a mock or a tracer has changed one.
 */
export function networkCode(url: string, settings: HttpSettings): string {
  const target = new URL(url)
  const { request, Agent } = moduleFor(target)
  const { ClientRequest } = process.getBuiltinModule('node:http')
  const { connect, createConnection, Socket } = process.getBuiltinModule('node:net')
  return [
    request,
    ClientRequest,
    ClientRequest.prototype.end,
    Agent,
    Reflect.get(Agent.prototype, 'addRequest'),
    Agent.prototype.createConnection,
    connect,
    createConnection,
    unobserved(Socket.prototype.connect),
    process.getBuiltinModule('node:dns').lookup,
    ...(usesTls(target, settings) ? tlsRules() : []),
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
    tls.DEFAULT_MAX_VERSION,
    tls.DEFAULT_CIPHERS,
    tls.DEFAULT_ECDH_CURVE,
    (tls as { getCACertificates?(type: 'default'): string[] }).getCACertificates?.('default'),
    process.env.NODE_TLS_REJECT_UNAUTHORIZED,
  ]
}

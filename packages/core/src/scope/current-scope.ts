import { executionAsyncResource } from '../support/builtins'
import { constructorName, read, readBySymbol } from '../support/values'
import { type Scope, StrayScope, storage } from './scope'

/** Node's names for what calls back whenever a peer has something to say, on anyone's behalf. */
const CONNECTIONS = new Set([
  'HTTPServerAsyncResource',
  'Http2Session',
  'JSStream',
  'MessagePort',
  'Pipe',
  'TCP',
  'TLSWrap',
  'UDP',
])

/**
 * The scope of the code that is running, or `undefined` for the root. A connection calls back in the
 * async context that opened it, so once that request or job is over, its callbacks get a stray scope.
 * Promises and timers are the request's own work, and keep it.
 */
export function currentScope(): Scope | undefined {
  const scope = storage.getStore()
  const unit = scope?.unit
  if (!unit?.hasEnded || unit.entries > 0) return scope
  return isConnectionCallback() ? new StrayScope() : scope
}

/** What the current scope was opened for: a request, a socket's handshake or a message. */
export function currentRequest(): object | undefined {
  return currentScope()?.unit?.exchange?.request
}

/** Runs code that is known to belong to a scope, even one that has ended. */
export function runInScope<Result>(scope: Scope | undefined, fn: () => Result): Result {
  const unit = scope?.unit
  if (unit) unit.entries++
  try {
    return storage.run(scope, fn)
  } finally {
    if (unit) unit.entries--
  }
}

function isConnectionCallback(): boolean {
  const resource = executionAsyncResource()
  const kind = constructorName(resource) ?? ''
  if (!CONNECTIONS.has(kind)) return false
  const socket = readBySymbol(resource, 'owner_symbol')
  // `exec` calls back as the last of a child's pipes closes.
  if (kind === 'Pipe' && read(socket, 'destroyed')) return false
  return mayServeOthers(socket)
}

/** False for a socket that never got an answer, or that `node:http` has given to one request. */
export function mayServeOthers(socket: unknown): boolean {
  return read(socket, 'bytesRead') !== 0 && !read(socket, '_httpMessage')
}

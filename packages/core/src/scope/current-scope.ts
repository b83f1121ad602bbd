import { executionAsyncResource } from '../support/builtins'
import { shared } from '../support/shared'
import { constructorName, read } from '../support/values'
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

/** The request or job that `runInScope` is running code for, until that call returns. */
const entered = shared('entered', () => ({ unit: undefined as Scope | undefined }))

/**
 * The scope of the code that is running, or `undefined` for the root. A connection calls back in the
 * async context that opened it, so once that request or job is over, its callbacks get a stray scope.
 * Promises and timers are the request's own work, and keep it.
 */
export function currentScope(): Scope | undefined {
  const scope = storage.getStore()
  const unit = scope?.unit
  if (!unit?.hasEnded || unit === entered.unit) return scope
  return isConnectionCallback() ? new StrayScope() : scope
}

/** Runs code that is known to belong to a scope, even one that has ended. */
export function runInScope<Result>(scope: Scope | undefined, fn: () => Result): Result {
  const outer = entered.unit
  entered.unit = scope?.unit
  try {
    return storage.run(scope, fn)
  } finally {
    entered.unit = outer
  }
}

function isConnectionCallback(): boolean {
  const resource = executionAsyncResource()
  const kind = constructorName(resource) ?? ''
  if (!CONNECTIONS.has(kind)) return false
  const key = Object.getOwnPropertySymbols(resource).find(
    (each) => each.description === 'owner_symbol',
  )
  const socket = key && read(resource, key)
  // `exec` calls back as the last of a child's pipes closes.
  if (kind === 'Pipe' && read(socket, 'destroyed')) return false
  return mayServeOthers(socket)
}

/** False for a socket that never got an answer, or that `node:http` has given to one request. */
export function mayServeOthers(socket: unknown): boolean {
  return read(socket, 'bytesRead') !== 0 && !read(socket, '_httpMessage')
}

import type { Socket } from 'node:net'
import { USER_AGENT } from '../support/notifier'
import { attempt, noop } from '../support/values'
import { moduleFor } from './sockets'

/**
 * Whether something such as nock or msw would take a request to `target`. Tracers replace the same
 * functions, so the way to tell is to begin a request and see if it gets as far as looking up a
 * name. The look-up is ours and never answers, so nothing reaches the network.
 */
export function isNetworkMocked(target: URL): boolean {
  if (!canBeMocked()) return false
  const http = moduleFor(target)
  let isReal = false
  const lookup = (): void => {
    isReal = true
  }
  attempt(() => {
    const agent = new http.Agent()
    const connect = agent.createConnection.bind(agent)
    agent.createConnection = (options): undefined => {
      // An address would not be looked up, and Node's own authorities take long to load.
      const probe = { ...options, host: 'localhost', lookup, ca: [] }
      // The socket is left as it is, because closing it would give the event loop new work.
      ;(connect(probe) as Socket).on('error', noop).unref()
    }
    const options = { method: 'POST', agent, headers: { 'User-Agent': USER_AGENT } }
    http.request(target, options).on('error', noop).destroy()
  })
  return !isReal
}

function canBeMocked(): boolean {
  // The HTTP clients of these runtimes do not connect through an agent.
  if (process.versions.bun || process.versions.deno) return false
  // What nothing has loaded, nothing has replaced.
  const { moduleLoadList } = process as { moduleLoadList?: string[] }
  return moduleLoadList?.includes('NativeModule http') ?? true
}

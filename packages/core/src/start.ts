import { Client, type Options } from './client'
import { Handler } from './handler'
import { watchConsole } from './process/console-calls'
import { watchOutgoingCalls } from './process/outgoing-calls'
import { shared } from './support/shared'
import { attempt, ownKeys } from './support/values'

const current = shared('defaultClient', () => ({
  client: undefined as Client | undefined,
  /** It came from `register`, and gives way to one that the application starts with options. */
  isProvisional: false,
  options: undefined as unknown,
}))

/**
 * Makes the default client and attaches it to the process: crashes and automatic breadcrumbs.
 * Until that client is closed, calling this again returns it.
 */
export function start(options?: Options | string): Client {
  const hasOptions = typeof options === 'string' || ownKeys(options ?? {}).length > 0
  const running = current.client
  if (running && !(current.isProvisional && hasOptions)) {
    if (
      hasOptions &&
      !attempt(() =>
        process.getBuiltinModule('node:util').isDeepStrictEqual(options, current.options),
      )
    ) {
      const message =
        'start() was called again, and its options are ignored. Use Client.make() for a second client.'
      running.internals.diagnostics.once('start', message)
    }
    return running
  }
  running?.internals.detach()
  const client = Client.make(options)
  Object.assign(current, { client, isProvisional: false, options })
  attach(client)
  return client
}

/** The client that `start` made, until it is closed. */
export function getClient(): Client | undefined {
  return current.client
}

export function startProvisionally(): void {
  if (current.client) return
  start()
  current.isProvisional = true
}

function attach(client: Client): void {
  const { internals } = client
  const { breadcrumbs, http, diagnostics } = internals
  const { options } = client.configuration
  internals.onClose(() => {
    if (current.client === client) current.client = undefined
  })
  if (!http.isOpen) return
  if (options.autoDetectErrors) Handler.register(client)
  if (breadcrumbs.allows('request')) internals.onClose(watchOutgoingCalls(breadcrumbs, diagnostics))
  if (options.consoleBreadcrumbs && breadcrumbs.allows('log'))
    internals.onClose(watchConsole(client))
}

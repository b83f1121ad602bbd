import type { Client } from './client'
import { crashListeners } from './process/crashes/crash-listeners'
import { warnIfAborting } from './process/exit/abort-flag'

/** Reports uncaught errors, and records warnings. The process ends or lives as it would. */
export class Handler {
  readonly #client: Client

  private constructor(client: Client) {
    this.#client = client
  }

  /** Registering a client again changes nothing, and closing it unregisters it. */
  static register(client: Client): Handler {
    const handler = new Handler(client)
    if (client.internals.http.isOpen) {
      warnIfAborting(client.internals.diagnostics)
      crashListeners.add(client.internals.crashes)
      client.internals.warnings.watch()
      client.internals.onClose(() => handler.unregister())
    }
    return handler
  }

  unregister(): void {
    crashListeners.remove(this.#client.internals.crashes)
    this.#client.internals.warnings.stop()
  }
}

import type { HttpSettings } from '../../transport/http-transport'
import type { TransportRequest } from '../../transport/transport'

export interface ExitJob {
  readonly settings: HttpSettings
  readonly posts: readonly Omit<TransportRequest, 'signal'>[]
  /** Slot 0 becomes 1 when the worker is done. Each later slot takes one request's status. */
  readonly results: Int32Array
}

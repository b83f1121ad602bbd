import type { Relay } from '../../delivery/request-sender'
import { noop } from '../../support/values'
import type { Attempt } from '../../transport/http-transport'
import { networkCode } from '../../transport/network-code'
import type { TransportResponse } from '../../transport/transport'
import type { ThreadHandle } from './thread-handle'

/**
 * Has the watchdog's thread make requests. Each has a port of its own, which either side closes to
 * give up, and which closes by itself if the thread dies.
 * @param unmocked The `networkCode` from a time when no mock was in the way.
 */
export function relayThrough(thread: ThreadHandle, unmocked: string): Relay {
  return (post, http, sendHere) => {
    // Not left to the thread's own comparison, by the end of which a mock might have gone.
    if (thread.hasExited || networkCode(post.url, http) !== unmocked) return sendHere()
    const { MessageChannel } = process.getBuiltinModule('node:worker_threads')
    const { port1: ownPort, port2: port } = new MessageChannel()
    let abort: Attempt['abort'] = noop
    const response = new Promise<TransportResponse>((resolve, reject) => {
      const takeOver = (): void => {
        const attempt = sendHere()
        abort = attempt.abort
        resolve(attempt.response)
      }
      const finish = (): void => ownPort.off('close', takeOver).close()
      abort = (reason) => {
        finish()
        reject(reason)
      }
      ownPort.on('close', takeOver).on('message', (reply: TransportResponse) => {
        finish()
        resolve(reply)
      })
      ownPort.unref()
      // A copy, because a view would take all of a pooled buffer along.
      const request = { ...post, body: new Uint8Array(post.body) }
      thread.post({ type: 'relay', request, http, networkCode: unmocked, port }, port)
    })
    return { response, abort: (reason) => abort(reason) }
  }
}

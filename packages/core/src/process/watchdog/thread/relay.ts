import { BoundedCache } from '../../../support/bounded-cache'
import { noop } from '../../../support/values'
import { type HttpSettings, HttpTransport } from '../../../transport/http-transport'
import { networkCode } from '../../../transport/network-code'
import type { RelayJob } from '../protocol'

const MAX_TRANSPORTS = 10
const transports = new BoundedCache<HttpTransport>(MAX_TRANSPORTS)

/** Makes a request for the main thread, which takes over if the port closes without a response. */
export async function relay(job: RelayJob): Promise<void> {
  await send(job).catch(noop)
  job.port.close()
}

async function send({ request, http, networkCode: inMainThread, port }: RelayJob): Promise<void> {
  if (inMainThread !== networkCode(request.url, http)) return
  const attempt = transportFor(http).begin({ ...request, body: Buffer.from(request.body) })
  const abort = (): void => attempt.abort(new Error('The main thread has given up'))
  // A port tells of its closing only once it has been started.
  port.on('close', abort).start()
  const response = await attempt.response
  port.off('close', abort).postMessage(response)
}

function transportFor(http: HttpSettings): HttpTransport {
  const key = JSON.stringify(http)
  return transports.get(key) ?? transports.set(key, new HttpTransport(http))
}

/**
 * One redacted, encoded event or session summary. It stays in pieces until its batch is built,
 * so that the bytes of frames and breadcrumbs which many events share are copied only once.
 */
export interface Payload {
  readonly chunks: Buffer[]
  size: number
  readonly unhandled: boolean
}

export type Allocate = (size: number) => Buffer

export function payloadOf(chunks: Buffer[], unhandled = false): Payload {
  let size = 0
  for (const chunk of chunks) size += chunk.length
  return { chunks, size, unhandled }
}

export function totalSize(payloads: readonly Payload[]): number {
  return payloads.reduce((sum, payload) => sum + payload.size, 0)
}

/** Runs of payloads that fit in `maxBytes` with a separator each. A larger payload is alone. */
export function groupsOf<Item extends Payload>(
  payloads: readonly Item[],
  maxBytes: number,
): Item[][] {
  const groups: Item[][] = []
  let bytes = Number.POSITIVE_INFINITY
  for (const payload of payloads) {
    bytes += payload.size + 1
    if (bytes <= maxBytes) groups[groups.length - 1]?.push(payload)
    else {
      groups.push([payload])
      bytes = payload.size + 1
    }
  }
  return groups
}

/** The payloads' bytes in one buffer, with a separator between each two. */
export function joinPayloads(
  payloads: readonly Payload[],
  separator: string,
  prefix: string,
  suffix: string,
  allocate: Allocate = Buffer.allocUnsafe,
): Buffer {
  const framing = Buffer.byteLength(prefix + suffix) + Math.max(payloads.length - 1, 0)
  const joined = allocate(totalSize(payloads) + framing)
  let offset = joined.write(prefix)
  payloads.forEach((payload, index) => {
    if (index > 0) joined[offset++] = separator.charCodeAt(0)
    for (const chunk of payload.chunks) {
      joined.set(chunk, offset)
      offset += chunk.length
    }
  })
  joined.write(suffix, offset)
  return joined
}

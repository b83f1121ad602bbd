/**
 * One redacted, encoded event or session summary. It stays in pieces until its batch is built,
 * so that the bytes of frames and breadcrumbs which many events share are copied only once.
 */
export interface Payload {
  chunks: readonly Buffer[]
  size: number
  readonly unhandled: boolean
}

export type Allocate = (size: number) => Buffer

export function payloadOf(chunks: readonly Buffer[], unhandled = false): Payload {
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

/** The bytes that stand around payloads, and between each two. */
export interface Framing {
  readonly before: Buffer
  readonly between: Buffer
  readonly after: Buffer
}

export function framing(before: string, between: string, after: string): Framing {
  return { before: Buffer.from(before), between: Buffer.from(between), after: Buffer.from(after) }
}

/** The payloads' bytes in one buffer. */
export function joinPayloads(
  payloads: readonly Payload[],
  { before, between, after }: Framing,
  allocate: Allocate = Buffer.allocUnsafe,
): Buffer {
  const separators = between.length * Math.max(payloads.length - 1, 0)
  const joined = allocate(before.length + totalSize(payloads) + separators + after.length)
  let offset = 0
  const add = (chunk: Buffer): void => {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  add(before)
  payloads.forEach(({ chunks }, index) => {
    if (index > 0) add(between)
    chunks.forEach(add)
  })
  add(after)
  return joined
}

import { CUT, withoutHalfPair } from '../privacy/cut'
import type { Json, JsonObject } from '../support/json'
import { isObject, put } from '../support/values'

/** The least room in which a cut value still says something. */
const MIN_SHARE = 64
const MARK_BYTES = 48

/** Without this, each level of a value would measure all the levels below it again. */
const measured = new WeakMap<object, number>()

/** The bytes of a value's JSON. The value must not change once it has been measured. */
export function sizeOf(value: unknown): number {
  if (!isObject(value)) return Buffer.byteLength(JSON.stringify(value) ?? '')
  let size = measured.get(value)
  if (size === undefined) {
    const isArray = Array.isArray(value)
    size = 1
    for (const [key, item] of Object.entries(value)) {
      if (item !== undefined) size += sizeOf(item) + (isArray ? 1 : sizeOf(key) + 2)
    }
    measured.set(value, size)
  }
  return Math.max(size, 2)
}

/** The largest size that every part can be held to so that all fit. Smaller parts stay whole. */
export function fairShare(sizes: readonly number[], budget: number): number {
  let left = budget
  let parts = sizes.length
  for (const size of sizes.toSorted((a, b) => a - b)) {
    if (size * parts > left) return Math.floor(left / parts)
    left -= size
    parts--
  }
  return Number.POSITIVE_INFINITY
}

/** Cuts a value down to `budget` bytes of JSON, its largest parts first, and marks each cut. */
export function shrink(value: Json, budget: number): Json {
  if (sizeOf(value) <= budget) return value
  if (typeof value === 'string') return shrinkText(value, budget)
  if (typeof value !== 'object' || value === null || budget < MIN_SHARE) return CUT
  const isArray = Array.isArray(value)
  const entries = Object.entries(value).filter((entry): entry is [string, Json] => {
    return entry[1] !== undefined
  })
  const kept = shrinkEntries(entries, budget - MARK_BYTES, (key) => (isArray ? 1 : sizeOf(key) + 2))
  const missing = entries.length - kept.length
  if (isArray)
    return [...kept.map(([, item]) => item), ...(missing ? [`${CUT} ${missing} more`] : [])]
  const fields: JsonObject = {}
  for (const [key, item] of kept) put(fields, key, item)
  if (missing) fields[CUT] = `${missing} more`
  return fields
}

function shrinkEntries(
  entries: [string, Json][],
  budget: number,
  overheadOf: (key: string) => number,
): [string, Json][] {
  const sizes: number[] = []
  let overhead = 0
  let least = 0
  for (const [key, item] of entries) {
    const size = sizeOf(item)
    least += overheadOf(key) + Math.min(size, MIN_SHARE)
    if (least > budget) break
    overhead += overheadOf(key)
    sizes.push(size)
  }
  const share = fairShare(sizes, budget - overhead)
  return sizes.map((size, index) => {
    const [key, item] = entries[index] as [string, Json]
    return [key, size > share ? shrink(item, share) : item]
  })
}

export function shrinkText(text: string, budget: number): string {
  if (sizeOf(text) <= budget) return text
  const room = Math.max(budget - CUT.length, 2)
  let kept = text.slice(0, room)
  // One character takes from one to six bytes, so the length is scaled until it fits.
  for (let size = sizeOf(kept); size > room; size = sizeOf(kept)) {
    kept = kept.slice(0, Math.min(kept.length - 1, Math.floor((kept.length * room) / size)))
  }
  return withoutHalfPair(kept) + CUT
}

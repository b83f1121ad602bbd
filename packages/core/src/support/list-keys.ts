const HUGE_OBJECT = 100_000
const REMEMBERED_MS = 60_000

let metHugeObjectAt = Number.NEGATIVE_INFINITY

/** JavaScript cannot list only an object's first keys, nor count them without listing them all. */
export function listKeys(value: object): string[] {
  const keys = Object.keys(value)
  if (keys.length > HUGE_OBJECT) metHugeObjectAt = Date.now()
  return keys
}

/** If so, a caller that can tell an oversize input in another way had better not open it. */
export function metHugeObjectLately(): boolean {
  return Date.now() - metHugeObjectAt < REMEMBERED_MS
}

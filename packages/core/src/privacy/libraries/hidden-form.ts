import { listKeys } from '../../support/list-keys'
import { attempt, isObject, read } from '../../support/values'
import { hide, REDACTED } from '../spans'

const MAX_ENTRIES = 100

/** What is sent in place of values: how many they are, their keys, and which of them are absent. */
export function hiddenForm(values: unknown): unknown {
  if (!isObject(values)) return hide(values)
  if (Array.isArray(values)) return values.length > MAX_ENTRIES ? REDACTED : values.map(hide)
  if (attempt(() => Object.getPrototypeOf(values)) !== Object.prototype) return REDACTED
  const keys = listKeys(values)
  if (keys.length > MAX_ENTRIES) return REDACTED
  return Object.fromEntries(keys.map((key) => [key, hide(read(values, key))]))
}

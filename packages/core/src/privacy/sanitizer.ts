import type { Json, JsonObject } from '../support/json'
import { listKeys } from '../support/list-keys'
import { plainForm } from '../support/special-values'
import { type Fields, ownKeys, put, read, UNREADABLE } from '../support/values'
import { Budget, type Limits, SHORT_STRING } from './budget'
import { CUT, cutText } from './cut'
import type { HiddenValues } from './hidden-values'
import { withoutLibraryData } from './libraries/library-data'
import { hideSecretItems } from './lists'
import { type Place, secretFields } from './neighbours'
import type { Redactor } from './redactor'
import { hide, REDACTED } from './spans'

const MAX_HIDDEN_KEYS = 100

/** Copies any value into plain JSON data, within a budget, and redacts it on the way if asked. */
export class Sanitizer {
  readonly #ancestors: object[] = []
  readonly budget: Budget

  constructor(
    private readonly limits: Limits,
    private readonly redactor?: Redactor,
    private readonly hidden?: HiddenValues,
  ) {
    this.budget = new Budget(limits)
  }

  /** Copies one part of a whole, such as a tab. A secret one keeps only its plain keys. */
  copy(value: unknown, name = ''): Json | undefined {
    this.budget.beginPart()
    if (name && this.redactor?.isSensitive(name)) return onlyKeys(value as object)
    return this.#value(value, name)
  }

  text(text: string, maxLength: number): string {
    const length = this.budget.lengthFor(text, maxLength)
    const kept = cutText(text, this.redactor ? this.budget.spendBrackets(text, length) : length)
    const scrubbed = this.redactor ? this.redactor.scrub(kept) : kept
    this.budget.spendText(scrubbed.length > kept.length ? scrubbed : kept)
    return scrubbed
  }

  #value(value: unknown, key: string, holder?: object, outer?: Place): Json | undefined {
    this.budget.spendNodes(1)
    switch (typeof value) {
      case 'string':
        return this.text(value, this.limits.stringLength)
      case 'number':
        return Number.isFinite(value) ? value : String(value)
      case 'boolean':
      case 'undefined':
        return value
      case 'function':
        return '[Function]'
      case 'object':
        return value === null ? null : this.#container(value, { key, holder, outer })
      default:
        return this.text(String(value), this.limits.stringLength)
    }
  }

  #container(value: object, place: Place): Json | undefined {
    const ancestors = this.#ancestors
    if (ancestors.includes(value)) return '[Circular]'
    // A part's own fields keep their form, since the protocol wants `request.headers` an object.
    const isLeftOut = this.budget.isSpent && ancestors.length > 1
    if (isLeftOut || ancestors.length >= this.limits.depth) return CUT
    ancestors.push(value)
    try {
      const plain = this.#plain(value)
      if (typeof plain !== 'object' || plain === null) return this.#value(plain, place.key)
      if (Array.isArray(plain)) return this.#array(plain, place)
      const isQuery = plain !== value && value instanceof URLSearchParams
      return this.#object(plain as Fields, isQuery ? { key: 'query' } : place)
    } catch {
      return UNREADABLE
    } finally {
      ancestors.pop()
    }
  }

  #plain(value: object): unknown {
    if (Array.isArray(value)) return value
    const count = this.limits.width + 1
    const isPlain = Object.getPrototypeOf(value) === Object.prototype
    const plain = isPlain ? value : plainForm(value, count)
    const { toJSON } = value as { toJSON?: unknown }
    if (plain !== value || typeof toJSON !== 'function') return plain
    const replacement: unknown = toJSON.call(value)
    return typeof replacement === 'object' && replacement
      ? plainForm(replacement, count)
      : replacement
  }

  #array(items: readonly unknown[], place: Place): Json[] {
    const { length } = items
    const copy: Json[] = []
    for (let end = Math.min(length, this.limits.width); copy.length < end; ) {
      copy.push(this.#property(items, copy.length, place) ?? null)
      end = this.budget.endOfEntries(copy.length, end)
    }
    if (length > copy.length) copy.push(CUT)
    if (this.redactor) hideSecretItems(copy, place, this.redactor.isSensitive)
    return copy
  }

  #object(given: Fields, place: Place): JsonObject {
    const redactor = this.redactor
    const givenKeys = listKeys(given)
    const fields = redactor ? withoutLibraryData(given, givenKeys, redactor) : given
    const keys = fields === given ? givenKeys : Object.keys(fields)
    const copy: JsonObject = {}
    let end = Math.min(keys.length, this.limits.width)
    for (let index = 0; index < end; end = this.budget.endOfEntries(++index, end)) {
      const key = keys[index] as string
      const isOrdinary = redactor?.isOrdinary(key)
      if (isOrdinary) this.budget.spendText(key)
      const isSecret = !isOrdinary && redactor?.isSensitive(key)
      const value = isSecret ? this.#secret(fields, key) : this.#property(fields, key, place)
      put(copy, isOrdinary ? key : this.text(key, SHORT_STRING), value)
    }
    if (keys.length > end) {
      copy[CUT] = 'more entries'
      // Listing the keys that were left out was work too.
      this.budget.spendNodes(keys.length - end)
    }
    if (!redactor) return copy
    for (const key of secretFields(copy, place, redactor.isSensitive)) {
      copy[key] = this.#secret(copy, key)
    }
    return copy
  }

  #secret(fields: Fields, key: string): Json | undefined {
    const value = read(fields, key)
    this.budget.spendNodes(1)
    this.hidden?.note(key, value)
    return hide(value)
  }

  #property(holder: object, key: string | number, outer: Place): Json | undefined {
    try {
      return this.#value((holder as Fields)[key], typeof key === 'string' ? key : '', holder, outer)
    } catch {
      return UNREADABLE
    }
  }
}

function onlyKeys(values: object): JsonObject {
  const keys = ownKeys(values).slice(0, MAX_HIDDEN_KEYS)
  return Object.fromEntries(
    keys.filter((key) => /^[\w.-]{1,40}$/.test(key)).map((key) => [key, REDACTED]),
  )
}

/** The value as it is now, safe from later changes. It is not redacted yet. */
export function snapshot(value: unknown, limits: Limits): Json | undefined {
  return new Sanitizer(limits).copy(value)
}

import type { Json, JsonObject } from '../support/json'
import { plainForm } from '../support/special-values'
import { type Fields, put, read, UNREADABLE } from '../support/values'
import { CUT, cutText } from './cut'
import { withoutLibraryData } from './libraries/rules'
import { hideByNeighbours, labelsNext } from './neighbours'
import type { Redactor } from './redactor'
import { REDACTED } from './secret-shapes'

export interface Limits {
  readonly depth: number
  /** Entries of one object or array. */
  readonly width: number
  /** Values in all. Past this, no further object or array is opened. */
  readonly nodes: number
  readonly stringLength: number
  /** Text in all. Past this, strings are kept short. */
  readonly characters: number
}

export const EVENT_LIMITS: Limits = {
  depth: 20,
  width: 1000,
  nodes: 25_000,
  stringLength: 500_000,
  characters: 2_000_000,
}

const SHORT_STRING = 200
const NODES_FOR_A_LATE_PART = 100

/** Copies any value into plain JSON data, within a budget, and redacts it on the way if asked. */
export class Sanitizer {
  readonly #ancestors: object[] = []
  #nodes = 0
  #characters = 0

  constructor(
    private readonly limits: Limits,
    private readonly redactor?: Redactor,
  ) {}

  /** Roughly the memory that the copies so far take. */
  get bytes(): number {
    return this.#characters * 2 + this.#nodes * 32
  }

  /** Copies one part of a whole. A huge part before it leaves it a little room all the same. */
  copy(value: unknown): Json | undefined {
    this.#nodes = Math.min(this.#nodes, this.limits.nodes - NODES_FOR_A_LATE_PART / 2)
    return this.#value(value)
  }

  #value(value: unknown): Json | undefined {
    this.#nodes++
    switch (typeof value) {
      case 'string':
        return this.#text(value, this.limits.stringLength)
      case 'number':
        return Number.isFinite(value) ? value : String(value)
      case 'boolean':
      case 'undefined':
        return value
      case 'function':
        return '[Function]'
      case 'object':
        return value === null ? null : this.#container(value)
      default:
        return this.#text(String(value), this.limits.stringLength)
    }
  }

  #text(text: string, maxLength: number): string {
    const spent = this.#characters > this.limits.characters
    const kept = cutText(text, spent ? SHORT_STRING : maxLength)
    this.#characters += kept.length
    return this.redactor ? this.redactor.scrub(kept) : kept
  }

  #container(value: object): Json | undefined {
    const ancestors = this.#ancestors
    if (ancestors.includes(value)) return '[Circular]'
    if (ancestors.length >= this.limits.depth || this.#nodes > this.limits.nodes) return CUT
    ancestors.push(value)
    try {
      const plain = this.#plain(value)
      if (typeof plain !== 'object' || plain === null) return this.#value(plain)
      return Array.isArray(plain) ? this.#array(plain) : this.#object(plain as Fields)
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

  #array(items: readonly unknown[]): Json[] {
    const { length } = items
    const copy: Json[] = []
    for (let index = 0; index < Math.min(length, this.limits.width); index++) {
      const isSecret = index > 0 && this.redactor && labelsNext(copy, length, this.redactor)
      copy.push(isSecret ? REDACTED : (this.#property(items, index) ?? null))
    }
    if (length > copy.length) copy.push(CUT)
    return copy
  }

  #object(given: Fields): JsonObject {
    const redactor = this.redactor
    const givenKeys = Object.keys(given)
    const fields = redactor ? withoutLibraryData(given, givenKeys, redactor) : given
    const keys = fields === given ? givenKeys : Object.keys(fields)
    const count = Math.min(keys.length, this.limits.width)
    const copy: JsonObject = {}
    for (let index = 0; index < count; index++) {
      const key = keys[index] as string
      if (redactor?.isOrdinary(key)) put(copy, key, this.#property(fields, key))
      else {
        const value = redactor?.isSensitive(key)
          ? hide(read(fields, key))
          : this.#property(fields, key)
        put(copy, this.#text(key, SHORT_STRING), value)
      }
    }
    if (keys.length > count) copy[CUT] = 'more entries'
    // Listing the keys that were left out was work too.
    this.#nodes += keys.length - count
    if (redactor) hideByNeighbours(copy, redactor)
    return copy
  }

  #property(holder: object, key: string | number): Json | undefined {
    try {
      return this.#value((holder as Fields)[key])
    } catch {
      return UNREADABLE
    }
  }
}

/** That a secret is absent, or is only a switch, gives nothing away and helps whoever debugs. */
function hide(value: unknown): Json | undefined {
  return value === undefined || value === null || typeof value === 'boolean' ? value : REDACTED
}

/** The value as it is now, safe from later changes. It is not redacted yet. */
export function snapshot(value: unknown, limits: Limits): Json | undefined {
  return new Sanitizer(limits).copy(value)
}

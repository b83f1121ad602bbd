import { type Fields, put } from '../../support/values'
import { CUT } from '../cut'
import { secretItems } from '../lists'
import { isLabel, isLabelled, type Place, secretFields } from '../neighbours'
import type { Span } from '../spans'
import type { Scan } from './scan'

/** An object or an array that is being read from text, and where each of its values is written. */
export class WrittenValue implements Place {
  readonly key: string
  readonly holder: object | undefined
  readonly #value: Fields | unknown[]
  #spans: Map<string | number, Span> | undefined
  /** They are reviewed with this one, since a later field may tell what they hold. */
  #inner: WrittenValue[] | undefined
  /** The last word, which may turn out to be a key, and the key that awaits its value. */
  #word: string | undefined
  #pendingKey: string | undefined
  #isKeyQuoted = false

  constructor(
    isList: boolean,
    private readonly start: number,
    parent: WrittenValue | undefined,
    private readonly scan: Scan,
    key?: string,
  ) {
    this.#value = isList ? [] : {}
    this.key = key ?? (parent ? parent.#pendingKey : undefined) ?? ''
    this.holder = parent ? parent.#value : undefined
  }

  endKey(isQuoted: boolean): void {
    this.#pendingKey = this.#word
    this.#isKeyQuoted = isQuoted
  }

  add(value: unknown, span: Span): void {
    const key = this.#pendingKey
    this.#word = typeof value === 'string' && key === undefined ? value : undefined
    this.#pendingKey = undefined
    this.#spans ??= new Map()
    if (Array.isArray(this.#value)) this.#spans.set(this.#value.push(value) - 1, span)
    else if (key !== undefined) {
      put(this.#value, key, value)
      this.#spans.set(key, span)
      // The rule for keys in any text cannot read one with spaces or escapes.
      if (this.#isKeyQuoted && value !== null && this.scan.isSensitive(key)) this.scan.mark(...span)
    }
  }

  close(end: number, parent: WrittenValue | undefined): void {
    parent?.add(this.#value, [this.start, end])
    if (!parent || !this.key) this.review()
    else {
      this.#reviewInner()
      parent.#inner ??= []
      parent.#inner.push(this)
    }
  }

  /** The text ended first, so a list may have had more items. */
  closeCut(end: number, parent: WrittenValue | undefined): void {
    if (Array.isArray(this.#value)) this.#value.push(CUT)
    this.close(end, parent)
  }

  review(): void {
    if (!this.#spans) return
    this.#reviewInner()
    const [value, { isSensitive }] = [this.#value, this.scan]
    if (Array.isArray(value)) {
      for (const [index, kept] of secretItems(value, this, isSensitive)) this.#mark(index, kept)
    } else for (const key of secretFields(value, this, isSensitive)) this.#mark(key)
  }

  /** The name that would have told what its value is may be in the part that was cut off. */
  markUnlabelled(): void {
    const entries = Object.entries(this.#value)
    const isWhole = (label: unknown): boolean => typeof label === 'string' && !label.endsWith(CUT)
    if (entries.some(([key, label]) => isLabel(key) && isWhole(label))) return
    for (const [key] of entries) if (isLabelled(key)) this.#mark(key)
  }

  #reviewInner(): void {
    for (const inner of this.#inner ?? []) inner.review()
    this.#inner = undefined
  }

  #mark(key: string | number, kept = 0): void {
    const span = this.#spans?.get(key)
    if (span) this.scan.mark(span[0] + kept, span[1])
  }
}

import { BoundedCache } from '../support/bounded-cache'
import type { Pattern } from '../support/pattern'
import { detach } from '../support/values'
import { KeyRules } from './key-rules'
import { type KnownSecret, KnownSecrets } from './known-secrets'
import type { LibraryRules } from './libraries/library-rules'
import { hideLibraryText } from './libraries/library-text'
import { scrubSnippet } from './source/snippet'
import { hideMarked } from './spans'
import { findSecrets, isPlainWord, mayHoldSecret } from './text/find-secrets'

const MAX_HARMLESS_TEXTS = 200
const MAX_HARMLESS_LENGTH = 300

/** Decides which keys are secrets, and removes secrets from text. */
export class Redactor implements LibraryRules {
  readonly #keys: KeyRules
  /** Short texts in which no secret was found lately. Routes, headers and messages come again. */
  readonly #harmless = new BoundedCache<true>(MAX_HARMLESS_TEXTS)

  constructor(
    redactedKeys: readonly Pattern[] | KeyRules = [],
    readonly queryBindings: boolean = false,
    private readonly known?: KnownSecrets,
  ) {
    this.#keys = redactedKeys instanceof KeyRules ? redactedKeys : new KeyRules(redactedKeys)
  }

  /** A redactor for one event, which also hides these very values. */
  knowing(secrets: readonly KnownSecret[]): Redactor {
    return new Redactor(this.#keys, this.queryBindings, new KnownSecrets(secrets))
  }

  readonly isSensitive = (key: string): boolean => this.#keys.verdictOn(key) === 'sensitive'

  /** The key names no secret and holds none, so it needs no scrubbing. */
  isOrdinary(key: string): boolean {
    return this.#keys.verdictOn(key) === 'ordinary' && !this.known?.isIn(key)
  }

  scrub(text: string): string {
    if (this.known || text.length > MAX_HARMLESS_LENGTH) return this.#scrub(text)
    if (isPlainWord(text) || this.#harmless.get(text)) return text
    const scrubbed = this.#scrub(text)
    if (scrubbed === text) this.#harmless.set(detach(text), true)
    return scrubbed
  }

  /** Takes a few consecutive short lines. */
  scrubCode(lines: readonly string[]): string[] {
    return scrubSnippet(lines, this.isSensitive)
  }

  #scrub(given: string): string {
    const { known } = this
    const text = hideLibraryText(given, this)
    const isSuspect = mayHoldSecret(text)
    if (!isSuspect && !known) return text
    return hideMarked(text, (mark) => {
      known?.find(text, mark)
      if (isSuspect) findSecrets(text, this.isSensitive, mark)
    })
  }
}

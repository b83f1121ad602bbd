import type { Pattern } from '../support/pattern'
import { HarmlessTexts } from './harmless-texts'
import { KeyRules } from './key-rules'
import { type KnownSecret, KnownSecrets } from './known-secrets'
import type { LibraryRules } from './libraries/library-rules'
import { hideLibraryText } from './libraries/library-text'
import { scrubSnippet } from './source/snippet'
import { hideMarked } from './spans'
import { findSecrets, isPlainWord, mayHoldSecret } from './text/find-secrets'

/** Decides which keys are secrets, and removes secrets from text. */
export class Redactor implements LibraryRules {
  readonly #keys: KeyRules
  readonly #harmless = new HarmlessTexts()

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
    if (this.known) return this.#scrub(text)
    if (isPlainWord(text) || this.#harmless.has(text)) return text
    const scrubbed = this.#scrub(text)
    if (scrubbed === text) this.#harmless.add(text)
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

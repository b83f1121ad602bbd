import { BoundedCache } from '../support/bounded-cache'
import type { Pattern } from '../support/pattern'
import { detach } from '../support/values'
import { hideKeyedValues, MAY_HOLD_KEY } from './keyed-text'
import { type KnownSecret, KnownSecrets } from './known-secrets'
import { hideLibraryText, type LibraryRules } from './libraries/rules'
import { hideSecretShapes, MAY_HOLD_SHAPE } from './secret-shapes'
import { isSensitiveByDefault, plainKey } from './sensitive-keys'
import { hideMarked } from './spans'

type Verdict = 'sensitive' | 'ordinary' | 'unusual'

const MAX_CACHED_KEYS = 4000
const MAX_CACHED_KEY_LENGTH = 100
const MAY_HOLD_SECRET = new RegExp(`${MAY_HOLD_KEY.source}|${MAY_HOLD_SHAPE.source}`)
const STRING_LITERAL = /(["'`])((?:\\.|(?!\1)[^\\])*)\1/g

/** Decides which keys are secrets, and removes secrets from text. */
export class Redactor implements LibraryRules {
  readonly #names: ReadonlySet<string>
  readonly #patterns: readonly RegExp[]
  readonly #verdicts = new BoundedCache<Verdict>(MAX_CACHED_KEYS)

  constructor(
    redactedKeys: readonly Pattern[] = [],
    readonly queryBindings: boolean = false,
    private readonly known?: KnownSecrets,
  ) {
    this.#names = new Set(redactedKeys.filter((key) => typeof key === 'string').map(plainKey))
    this.#patterns = redactedKeys.filter((key) => typeof key !== 'string')
  }

  /** A redactor for one event, which also hides these very values. */
  knowing(secrets: readonly KnownSecret[]): Redactor {
    const keys = [...this.#names, ...this.#patterns]
    return new Redactor(keys, this.queryBindings, new KnownSecrets(secrets))
  }

  readonly isSensitive = (key: string): boolean => this.#verdictOn(key) === 'sensitive'

  /** The key names no secret and holds none, so it needs no scrubbing. */
  isOrdinary(key: string): boolean {
    return this.#verdictOn(key) === 'ordinary'
  }

  scrub(text: string): string {
    return this.#scrubText(hideLibraryText(text, this))
  }

  #scrubText(text: string): string {
    const { known } = this
    const rest = known ? hideMarked(text, (mark) => known.find(text, mark)) : text
    return MAY_HOLD_SECRET.test(rest) ? this.#hide(rest, false) : rest
  }

  /** Takes one short line. */
  scrubCode(line: string): string {
    return this.#hide(line, true).replace(STRING_LITERAL, (literal, quote: string, text: string) =>
      text.includes('${') ? literal : quote + this.#scrubText(text) + quote,
    )
  }

  #hide(text: string, quotedOnly: boolean): string {
    const shapeless = MAY_HOLD_SHAPE.test(text) ? hideSecretShapes(text) : text
    if (!MAY_HOLD_KEY.test(shapeless)) return shapeless
    return hideKeyedValues(shapeless, this.isSensitive, quotedOnly)
  }

  #verdictOn(key: string): Verdict {
    if (key.length > MAX_CACHED_KEY_LENGTH) {
      return this.#namesSecret(key.slice(0, 1000)) ? 'sensitive' : 'unusual'
    }
    return this.#verdicts.get(key) ?? this.#verdicts.set(detach(key), this.#judge(key))
  }

  #judge(key: string): Verdict {
    if (this.#namesSecret(key)) return 'sensitive'
    return MAY_HOLD_SECRET.test(key) ? 'unusual' : 'ordinary'
  }

  #namesSecret(key: string): boolean {
    if (isSensitiveByDefault(key)) return true
    if (this.#names.size === 0 && this.#patterns.length === 0) return false
    // A form or a query spells a nested key as `user[iban]` or `user.iban`.
    return [key, ...key.split(/[.[\]]+/).filter(Boolean)].some(
      (name) => this.#names.has(plainKey(name)) || this.#patterns.some((each) => each.test(name)),
    )
  }
}

import { BoundedCache } from '../support/bounded-cache'
import type { Pattern } from '../support/pattern'
import { detach } from '../support/values'
import { isSensitiveByDefault, namesClientAddress, plainKey } from './sensitive-keys'
import { mayHoldSecret } from './text/find-secrets'

/** An `unusual` key names no secret, but may hold one. */
type Verdict = 'sensitive' | 'ordinary' | 'unusual'

const MAX_CACHED_KEYS = 4000
const MAX_CACHED_KEY_LENGTH = 100
const MAX_KEY_LENGTH = 1000

/** Judges keys by the defaults and by `redactedKeys`, and remembers its verdicts. */
export class KeyRules {
  readonly #names: ReadonlySet<string>
  readonly #patterns: readonly RegExp[]
  readonly #verdicts = new BoundedCache<Verdict>(MAX_CACHED_KEYS)
  readonly #hidesClientAddress: boolean

  constructor(redactedKeys: readonly Pattern[]) {
    this.#names = new Set(redactedKeys.filter((key) => typeof key === 'string').map(plainKey))
    this.#patterns = redactedKeys.filter((key) => typeof key !== 'string')
    this.#hidesClientAddress = this.#isListed('clientIp')
  }

  verdictOn(key: string): Verdict {
    if (key.length > MAX_CACHED_KEY_LENGTH) {
      return this.#namesSecret(key.slice(0, MAX_KEY_LENGTH)) ? 'sensitive' : 'unusual'
    }
    return this.#verdicts.get(key) ?? this.#verdicts.set(detach(key), this.#judge(key))
  }

  #judge(key: string): Verdict {
    if (this.#namesSecret(key)) return 'sensitive'
    return mayHoldSecret(key) ? 'unusual' : 'ordinary'
  }

  #namesSecret(key: string): boolean {
    if (isSensitiveByDefault(key) || this.#isListed(key)) return true
    return this.#hidesClientAddress && namesClientAddress(key)
  }

  #isListed(key: string): boolean {
    if (this.#names.size === 0 && this.#patterns.length === 0) return false
    // A form or a query spells a nested key as `user[iban]` or `user.iban`.
    return [key, ...key.split(/[.[\]]+/).filter(Boolean)].some(
      (name) => this.#names.has(plainKey(name)) || this.#patterns.some((each) => each.test(name)),
    )
  }
}

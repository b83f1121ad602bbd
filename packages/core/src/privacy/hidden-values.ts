import { readText } from '../support/values'
import { isOpaque } from './text/prose'

const MAX_VALUES = 12
const MAX_LENGTH = 1000
/** Enough of a value to look for. */
const HEAD_LENGTH = 24
/** Under other sensitive keys, such as `authUserId`, stand values that are rightly seen elsewhere. */
const HOLDS_THE_SECRET = /(?:pass(?:word|wd|phrase)?|pwd|secret|token|key|auth|authorization)$/i

/**
 * The values that their keys hid in one event. A server's reply or a message may repeat one with no
 * key beside it, as in "No account for sk81...".
 */
export class HiddenValues {
  #values: string[] | undefined

  note(key: string, value: unknown): void {
    if ((this.#values?.length ?? 0) >= MAX_VALUES || !HOLDS_THE_SECRET.test(key)) return
    const text = typeof value === 'string' ? value : readText(value, 'password')
    if (!text || text.length > MAX_LENGTH) return
    const secret = text.replace(/^\w{3,10} /, '')
    // A word would be hidden where it is only a word.
    if (!isOpaque(secret) || this.#values?.includes(secret)) return
    this.#values ??= []
    this.#values.push(secret)
  }

  repeatedIn(...lists: (readonly (string | Buffer)[])[]): string[] {
    return (this.#values ?? []).filter((value) => {
      const head = JSON.stringify(value.slice(0, HEAD_LENGTH)).slice(1, -1)
      return lists.some((parts) => parts.some((part) => part.includes(head)))
    })
  }
}

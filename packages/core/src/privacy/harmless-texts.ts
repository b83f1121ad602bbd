import { detach } from '../support/values'

const MAX_TEXTS = 200
const MAX_LENGTH = 300

/** Short texts in which no secret was found lately. Routes, headers and messages come again. */
export class HarmlessTexts {
  readonly #texts = new Set<string>()

  has(text: string): boolean {
    return text.length <= MAX_LENGTH && this.#texts.has(text)
  }

  add(text: string): void {
    if (text.length > MAX_LENGTH) return
    if (this.#texts.size >= MAX_TEXTS) this.#texts.clear()
    this.#texts.add(detach(text))
  }
}

import { attempt } from '../support/values'
import { CUT } from './cut'
import { hideMarked, type Mark, REDACTED } from './spans'

/** A value that is a secret wherever it stands, or one that is so only after `lead`. */
export type KnownSecret = string | { readonly lead: string; readonly value: string }

/** A shorter value turns up by chance in ordinary text, so it needs a lead. */
export const MIN_UNMISTAKABLE = 6
const MAX_SECRETS = 64
/** So many characters tell a secret. The rest is compared only where they were found. */
const HEAD_LENGTH = 32
const QUOTES = ['"', "'", '`']

interface Spelling {
  readonly text: string
  /** Set for a value that must also end at a word's edge. */
  readonly leadLength?: number
}

/** A state of an Aho-Corasick automaton: the longest head of a spelling that the text ends with. */
interface State {
  readonly next: Map<number, State>
  readonly depth: number
  fallback?: State
  found?: Spelling[]
}

/** Finds given values in text, in one pass however many they are and whatever they hold. */
export class KnownSecrets {
  readonly #root: State = { next: new Map(), depth: 0 }

  constructor(secrets: readonly KnownSecret[]) {
    for (const secret of [...new Set(secrets)].slice(0, MAX_SECRETS)) {
      for (const spelling of spellingsOf(secret)) this.#add(spelling)
    }
    const queue = [this.#root]
    for (const state of queue) {
      for (const [code, child] of state.next) {
        child.fallback = state.fallback ? this.#step(state.fallback, code) : this.#root
        child.found ??= child.fallback.found
        queue.push(child)
      }
    }
  }

  find(text: string, mark: Mark): void {
    const length = text.endsWith(CUT) ? text.length - CUT.length : text.length
    let state = this.#root
    for (let index = 0; index < length; index++) {
      state = this.#step(state, text.charCodeAt(index))
      if (!state.found) continue
      const end = markLongest(text, index + 1, state.found, mark)
      if (end > index + 1) [index, state] = [end - 1, this.#root]
    }
    if (length < text.length && state.depth >= MIN_UNMISTAKABLE) mark(length - state.depth, length)
  }

  hide(text: string): string {
    return hideMarked(text, (mark) => this.find(text, mark))
  }

  isIn(text: string): boolean {
    return this.hide(text) !== text
  }

  #add(spelling: Spelling): void {
    let state = this.#root
    for (let index = 0; index < Math.min(spelling.text.length, HEAD_LENGTH); index++) {
      const code = spelling.text.charCodeAt(index)
      const child = state.next.get(code) ?? { next: new Map(), depth: index + 1 }
      state.next.set(code, child)
      state = child
    }
    state.found ??= []
    state.found.push(spelling)
  }

  #step(from: State, code: number): State {
    for (let state: State | undefined = from; state; state = state.fallback) {
      const next = state.next.get(code)
      if (next) return next
    }
    return this.#root
  }
}

function spellingsOf(secret: KnownSecret): Spelling[] {
  const value = typeof secret === 'string' ? secret : secret.value
  const escaped = JSON.stringify(value).slice(1, -1)
  const forms = new Set([value, escaped, attempt(() => encodeURIComponent(value)) ?? value])
  const after = (lead: string): Spelling[] =>
    [...forms].map((form) => ({ text: lead + form, leadLength: lead.length }))
  if (typeof secret !== 'string') return after(secret.lead)
  if (value.length < MIN_UNMISTAKABLE) return value ? QUOTES.flatMap(after) : []
  // Hiding a piece of a mark would only make more marks.
  return REDACTED.includes(value) ? after('/') : [...forms].map((text) => ({ text }))
}

/** The spellings share the head that ends at `headEnd`. Returns where the longest of them ends. */
function markLongest(text: string, headEnd: number, found: Spelling[], mark: Mark): number {
  let longest = headEnd
  for (const { text: spelling, leadLength } of found) {
    const start = headEnd - Math.min(spelling.length, HEAD_LENGTH)
    let end = headEnd
    while (end < text.length && text[end] === spelling[end - start]) end++
    if (leadLength !== undefined && /\w/.test(text.charAt(end))) continue
    mark(start + (leadLength ?? 0), end)
    longest = Math.max(longest, end)
  }
  return longest
}

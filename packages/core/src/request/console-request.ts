import type { Metadata } from '../report/event-data'
import { basename } from '../support/builtins'
import type { Request } from './request'

const MAX_CONTEXT_WORDS = 4
const SUBCOMMAND = /^[a-z][a-z:_-]{0,30}$/

/** The command line, for an error outside any request. */
export class ConsoleRequest implements Request {
  readonly #words: readonly string[]
  readonly #context: string | undefined

  constructor(script: string | undefined, rest: readonly string[]) {
    this.#words = script === undefined ? [] : [basename(script), ...rest]
    this.#context = contextOf(this.#words)
  }

  isRequest(): boolean {
    return false
  }

  getDetails(): undefined {}

  getMetadata(): Metadata | undefined {
    return this.#words.length > 0 ? { console: { command: [...this.#words] } } : undefined
  }

  getContext(): string | undefined {
    return this.#context
  }

  getUser(): undefined {}

  getSession(): undefined {}
}

/** The script and its subcommands. Flags and their values vary, and may be secrets. */
function contextOf(command: readonly string[]): string | undefined {
  const words = command.slice(0, MAX_CONTEXT_WORDS)
  const end = words.findIndex((word, index) => index > 0 && !SUBCOMMAND.test(word))
  return words.slice(0, end < 0 ? undefined : end).join(' ') || undefined
}

export type Row = Record<string, unknown>

/** One way to make a statement fail: a row for the table `users`, or a whole statement. */
export interface Refusal {
  row?: Row
  sql?: string
  /** What an event must still tell. */
  readable: string[]
  /** The engine's own code for it. */
  code?: string
  /** The message quotes the value in words of the application's own, so only a known value helps. */
  needsValues?: boolean
}

export interface Engine {
  start(): Promise<{ url: string; stop(): unknown }>
  refusals: Record<string, Refusal>
  /** The name of a refusal whose very message repeats the value. */
  echoes: string
}

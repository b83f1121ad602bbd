import { read, withDeadline } from '@snagline/core/internal'

/** An ioredis or a node-redis client, for one server, for a sentinel or for a cluster. */
export type RedisClient =
  { xlen(key: string): Promise<unknown> } | { xLen(key: string): Promise<unknown> }

interface Ioredis {
  xlen(key: string): Promise<unknown>
  eval(script: string, keyCount: number, words: string[]): Promise<unknown>
}

interface NodeRedis {
  xLen(key: string): Promise<unknown>
  eval(script: string, input: { keys: string[]; arguments: string[] }): Promise<unknown>
}

export const REPLY_TIMEOUT_MS = 3000
/** A client can lose a command when it reconnects, and then never settles its promise. */
const FORGET_OVERDUE_MS = 30_000

/** The two commands that are sent on the application's connection, each with a deadline. */
export class Connection {
  readonly #redis: Ioredis | NodeRedis
  #refusesUntil = 0

  constructor(redis: unknown) {
    const has = (method: string): boolean => typeof read(redis, method) === 'function'
    if (!has('eval') || !(has('xlen') || has('xLen'))) {
      const hint = has('then') ? ', not a promise of one: await it first' : ''
      throw new TypeError(`redisStore takes an ioredis or node-redis client${hint}`)
    }
    this.#redis = redis as Ioredis | NodeRedis
  }

  async lengthOf(stream: string): Promise<number> {
    const redis = this.#redis
    return Number(
      await this.#send(() => ('xLen' in redis ? redis.xLen(stream) : redis.xlen(stream))),
    )
  }

  /** Runs a script that returns a flat list. Its items come as text, whatever the client decodes. */
  async run(script: string, keys: string[], values: (string | number)[]): Promise<string[]> {
    const redis = this.#redis
    const words = values.map(String)
    const reply = await this.#send(() =>
      'xLen' in redis
        ? redis.eval(script, { keys, arguments: words })
        : redis.eval(script, keys.length, [...keys, ...words]),
    )
    return (reply as unknown[]).map(String)
  }

  /** Clients queue commands while Redis is away, so no more are added behind one that is overdue. */
  async #send(command: () => Promise<unknown>): Promise<unknown> {
    if (performance.now() < this.#refusesUntil) throw noReply()
    const reply = command().finally(() => {
      this.#refusesUntil = 0
    })
    return withDeadline(reply, REPLY_TIMEOUT_MS, () => {
      this.#refusesUntil = performance.now() + FORGET_OVERDUE_MS
      throw noReply()
    })
  }
}

function noReply(): Error {
  return new Error(`Redis did not answer within ${REPLY_TIMEOUT_MS} ms`)
}

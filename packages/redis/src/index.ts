export type RedisClient =
  { xlen(key: string): Promise<unknown> } | { xLen(key: string): Promise<unknown> }

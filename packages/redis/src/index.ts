export type { RedisClient } from './connection'
export { type RedisStoreOptions, redisStore } from './redis-store'

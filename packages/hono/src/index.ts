import type { RequestClient } from '@snagline/core'

export { snagline } from './middleware'
export type { HonoOptions } from './options'

declare module 'hono' {
  interface ContextVariableMap {
    /** Reports and writes to this request's scope, from any async context. */
    snagline: RequestClient
  }
}

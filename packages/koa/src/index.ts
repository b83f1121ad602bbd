import type { RequestClient } from '@snagline/core'

export { snagline } from './middleware'
export type { KoaOptions } from './options'

declare module 'koa' {
  interface ExtendableContext {
    /** Reports and writes to this request's scope, from any async context. */
    snagline: RequestClient
  }
}

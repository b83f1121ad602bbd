import type { ShouldReport, User } from '@snagline/core'
import type { Context } from 'koa'

export interface KoaOptions {
  /** Finds a request's user, in place of `ctx.state.user`. It is called only when reporting. */
  user?: (ctx: Context) => User | undefined
  /** Decides which errors are reported. By default, those that end in a 5xx or a cut-off reply. */
  shouldReport?: ShouldReport
}

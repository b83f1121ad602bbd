import type { ShouldReport, User } from '@snagline/core'
import type { Context } from 'hono'

export interface HonoOptions {
  /** Finds a request's user, in place of `c.get('user')`. It is called only when reporting. */
  user?: (c: Context) => User | undefined
  /** Decides which errors are reported. By default, those that end in a 5xx or a cut-off reply. */
  shouldReport?: ShouldReport
}

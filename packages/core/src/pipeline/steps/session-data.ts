import { chainOf, type Scope } from '../../scope/scope'
import type { Stage } from '../step'

export function nearestSession(scope: Scope | undefined, root: Scope): Scope | undefined {
  return [...chainOf(scope), root].find((each) => each.sessionStart > 0)
}

/** Finds the session. Its counters rise later, and only if the event is sent. */
export function sessionData(root: Scope): Stage {
  return (_report, context) => {
    const scope = nearestSession(context.scope, root)
    context.sessionScope = scope?.data?.sessionPaused ? undefined : scope
  }
}

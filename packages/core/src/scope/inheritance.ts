import { EventData } from '../report/event-data'
import { chainOf, type Scope } from './scope'

/** The data of a scope and of those around it, innermost first, each as that scope sees it. */
export function layersOf(scope: Scope | undefined): EventData[] {
  const chain = chainOf(scope)
  return chain.flatMap(({ data }, depth) => (data ? seenThrough(chain.slice(0, depth), data) : []))
}

/** The root's data as a scope sees it. */
export function rootSeenFrom(scope: Scope | undefined, root: Scope): EventData {
  const data = root.write()
  if (!scope) return data
  const seen = seenThrough(chainOf(scope), data)
  if (!data.isUserInDoubt || !isForCaller(scope)) return seen
  return Object.assign(copyOf(seen), { knownUser: undefined })
}

function isForCaller(scope: Scope): boolean {
  return scope.unit?.origin !== undefined || chainOf(scope).some((each) => 'isStray' in each)
}

function seenThrough(inner: readonly Scope[], outer: EventData): EventData {
  let seen = outer
  for (const { data } of inner) {
    if (!data?.clearings) continue
    if (seen === outer) seen = copyOf(outer)
    for (const clear of data.clearings.values()) clear(seen)
  }
  return seen
}

function copyOf(data: EventData): EventData {
  const copy = new EventData()
  copy.inherit(data)
  return copy
}

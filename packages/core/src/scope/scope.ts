import { EventData } from '../report/event-data'
import { type Reply, whenOver } from '../request/reply'
import type { Resolver } from '../request/request'
import { AsyncLocalStorage } from '../support/builtins'
import { shared } from '../support/shared'
import type { Recorder } from './recorder'

/** What an adapter knows about every request that it opens. */
export interface Origin {
  readonly framework: string
  readonly runtimeVersions: Readonly<Record<string, string>>
  readonly resolver: Resolver | undefined
}

export interface Session {
  readonly id: string
  readonly startedAt: Date
  /** The events sent in this session so far. */
  readonly events: { handled: number; unhandled: number }
}

export interface LastError {
  readonly error: unknown
  /** It left the handler, whether or not the reply's status has let it be reported yet. */
  readonly escaped: boolean
}

/** What has been written to a scope. */
export class ScopeData extends EventData {
  recorder: Recorder | undefined
  session: Session | undefined
  sessionPaused = false
  lastError: LastError | undefined
  endListeners: (() => void)[] | undefined
}

/**
 * A request, a job, a `withScope` call or a client's root. A healthy request pays for this one
 * object and no more: its contents are created on the first write.
 */
export class Scope {
  readonly parent: Scope | undefined
  /** The request or job that this scope is, or is a part of. */
  readonly unit: Scope | undefined
  data: ScopeData | undefined
  /** When this scope's session began, or 0 if it has none. */
  sessionStart = 0
  origin: Origin | undefined
  /** The framework's request object, which is read only when reporting. */
  source: unknown
  reply: Reply | undefined
  /** When the job, or a request with no `reply` to watch, ended; 0 until then. */
  endedAt = 0
  /** A user's transport is making a request in it, so nothing here is recorded or reported. */
  isOwnTraffic = false

  constructor(isUnit: boolean, parent?: Scope) {
    this.parent = parent
    this.unit = isUnit ? this : parent?.unit
  }

  /** Ends a job, or a request with no `reply` to watch. */
  end(): void {
    this.endedAt = Date.now()
    for (const listener of this.data?.endListeners?.splice(0) ?? []) listener()
  }

  /** Calls back when this request or job is over, which may be at once, and may be twice. */
  onEnd(listener: () => void): void {
    if (this.reply) whenOver(this.reply, listener)
    const data = this.write()
    data.endListeners ??= []
    data.endListeners.push(listener)
  }

  write(): ScopeData {
    this.data ??= new ScopeData()
    return this.data
  }
}

export const storage = shared('storage', () => new AsyncLocalStorage<Scope | undefined>())

/** A loop that schedules its next turn from inside `withScope` would otherwise nest for ever. */
const MAX_DEPTH = 32

/** A scope for `withScope`. At the greatest depth it takes its parent's place, and its data. */
export function nestIn(outer: Scope | undefined): Scope {
  if (outer?.isOwnTraffic) return outer
  if (!outer || chainOf(outer).length < MAX_DEPTH) return new Scope(false, outer)
  const scope = new Scope(false, outer.parent)
  if (outer.data) {
    const data = scope.write()
    data.inherit(outer.data)
    data.recorder = outer.data.recorder
  }
  return scope
}

/** The scope and those around it, innermost first. */
export function chainOf(scope: Scope | undefined): Scope[] {
  const chain: Scope[] = []
  for (let each = scope; each; each = each.parent) chain.push(each)
  return chain
}

import type { EventEmitter } from 'node:events'
import { basicResolver } from '../../request/basic-resolver'
import { Exchange } from '../../request/exchange'
import { attempt } from '../../support/values'
import { type Origin, Scope, storage } from '../scope'

const ORIGIN: Origin = { framework: 'node:http', runtimeVersions: {}, resolver: undefined }

/**
 * A scope for a caller whom no adapter meets. It belongs to no client, and so has no session.
 * @param channel The scope ends when this closes.
 */
export function openConnectionScope(request: object, channel: EventEmitter): Scope {
  const scope = new Scope(true, undefined, new Exchange(request))
  scope.origin = ORIGIN
  const end = (): void => {
    scope.summary = attempt(() => basicResolver.summarize(request))
    scope.end()
  }
  // The listeners that follow may yet report why it closed.
  channel.once('close', () => process.nextTick(end))
  return scope
}

/** The scope that is current, if it is this request's. */
export function enteredScopeOf(request: object): Scope | undefined {
  const unit = storage.getStore()?.unit
  return unit?.exchange?.request === request ? unit : undefined
}

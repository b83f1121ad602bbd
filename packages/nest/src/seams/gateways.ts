import type { ModulesContainer } from '@nestjs/core'
import type { Client } from '@snagline/core'
import { bindEvents, currentScope, isObject } from '@snagline/core/internal'
import { copyIdentity, type Method } from '../method'
import type { Reporter } from '../reporter'
import { Call } from '../request/call'
import { reporters } from './filters'
import { type Provider, providersIn } from './providers'
import { wrap } from './wrap'

// Nest calls a gateway's connection hooks directly, with no guards or interceptors. Without a scope,
// a user that is set there would be the root's, and so appear in every other caller's events.

/** Before Nest binds the hooks, which is before all the instances are known. */
export function watchGateways(modules: ModulesContainer, client: Client): void {
  for (const { metatype } of gatewaysIn(modules)) {
    for (const name of ['handleConnection', 'handleDisconnect']) {
      if (name in metatype.prototype)
        wrap<Method>(metatype.prototype, name, (hook) => inScope(hook, name, client))
    }
  }
}

/** A gateway with no message handlers is not met anywhere else. */
export function claimGateways(modules: ModulesContainer, reporter: Reporter): void {
  for (const { instance } of gatewaysIn(modules)) if (instance) reporters.set(instance, reporter)
}

function gatewaysIn(modules: ModulesContainer): Provider[] {
  return providersIn(modules).filter(({ metatype }) =>
    Reflect.getMetadata('websockets:is_gateway', metatype),
  )
}

/** The listeners that the hook adds to its socket belong to that connection too. */
function bindSocket(socket: unknown): void {
  const scope = currentScope()
  if (!scope || !isObject(socket)) return
  // In socket.io, `emit` sends, and what is received is emitted by the other two.
  const methods = 'emitReserved' in socket ? ['dispatch', 'emitReserved'] : ['emit']
  for (const method of methods) bindEvents(socket, scope, method)
}

function inScope(hook: Method, name: string, client: Client): Method {
  const scoped: Method = function (...args) {
    const proceed = (): unknown => {
      if (name === 'handleConnection') bindSocket(args[0])
      return hook.apply(this, args)
    }
    const reporter = reporters.get(this as object)
    // A request-scoped gateway is a new instance for each connection.
    if (!reporter) return client.withScope(proceed)
    // The same two arguments that Nest 12 gives to filters: no handshake, but a reason for leaving.
    const data = name === 'handleDisconnect' ? args[1] : undefined
    return reporter.runHook(new Call('ws', [args[0], data], this as object, scoped), proceed)
  }
  copyIdentity(hook, scoped)
  return scoped
}

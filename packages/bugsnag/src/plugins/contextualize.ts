import { callerTrace, currentScope, runInScope, Scope } from '@snagline/core/internal'
import type { OnErrorCallback } from '../callbacks'
import { definePlugin, type Plugin } from '../plugin'
import { contextOf } from '../scopes'

/** `contextualize(fn, onError)` runs `fn` with a copy of the root client that has one more callback. */
export const contextualize: Plugin = definePlugin(
  'contextualize',
  (backend) =>
    function contextualize<Result>(fn: () => Result, onError?: OnErrorCallback): Result {
      const scope = new Scope(false)
      const around = contextOf(currentScope())
      const outer = around?.owner === backend.scopes ? around.outer : around
      backend.open({
        owner: backend.scopes,
        scope,
        outer,
        fallbackTrace: callerTrace(contextualize),
      })
      backend.changeCallbacks(scope, 'onError', (list) => [...list, onError])
      return runInScope(scope, fn)
    },
)

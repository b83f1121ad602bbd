import { expect, onTestFinished, test } from 'vitest'
import { type Kit, watch } from './kit'

export function describeAgents(kit: Kit) {
  test('an @Sse stream that fails is reported under the wrapper of a monitoring agent', async () => {
    // What OpenTelemetry's instrumentation does to each handler.
    const { prototype } = kit.require(
      '@nestjs/core/router/router-execution-context.js',
    ).RouterExecutionContext
    const { create } = prototype
    onTestFinished(() => void Object.assign(prototype, { create }))
    prototype.create = function (instance, handler, ...rest) {
      function traced(this: unknown, ...args) {
        return handler.apply(this, args)
      }
      for (const key of Reflect.getMetadataKeys(handler)) {
        Reflect.defineMetadata(key, Reflect.getMetadata(key, handler), traced)
      }
      return create.call(this, instance, traced, ...rest)
    }
    const { map, timer } = kit.require('rxjs')
    const { client, transport } = watch()

    @kit.common.Controller()
    class Prices {
      @kit.common.Sse('prices')
      follow() {
        return timer(0, 20).pipe(map((tick) => ({ data: tick > 0 ? JSON.parse('{') : 'first' })))
      }
    }
    const imports = [kit.snagline.SnaglineModule.forRoot({ client })]
    const { url } = await kit.serve(kit.moduleOf({ imports, controllers: [Prices] }))
    await (await fetch(`${url}/prices`)).text()
    expect(await transport.waitForEvents(1)).toMatchObject([{ context: 'GET /prices' }])
  })
}

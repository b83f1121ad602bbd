import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, type Kit, watch } from './kit'

export function describeGrpc(kit: Kit) {
  if (kit.major < 11) return
  test('a gRPC code tells whose fault an RpcException is', async () => {
    // pnpm may install a copy for each set of peers, and Nest knows only its own copy's exceptions.
    const rpc = createRequire(kit.require.resolve('@nestjs/core'))('@nestjs/microservices')
    const { status } = kit.require('@grpc/grpc-js')
    const { client, messages } = watch()

    @kit.common.Controller()
    class Till {
      @rpc.GrpcMethod('Till', 'Charge')
      charge({ code }) {
        throw new rpc.RpcException({ code, message: status[code] })
      }
    }
    const protoPath = fileURLToPath(new URL('../fixtures/till.proto', import.meta.url))
    const options = { package: 'shop', protoPath, url: `127.0.0.1:${await freePort()}` }
    const grpc = { transport: rpc.Transport.GRPC, options }
    const imports = [kit.snagline.SnaglineModule.forRoot({ client })]
    const module = kit.moduleOf({ imports, controllers: [Till] })
    const app = await kit.core.NestFactory.createMicroservice(module, { ...grpc, logger: false })
    await app.listen()
    const caller = rpc.ClientProxyFactory.create(grpc)
    const till = caller.getService('Till')
    onTestFinished(async () => {
      caller.close()
      await app.close()
    })
    for (let code = 1; code <= 16; code++) {
      const answer = kit.require('rxjs').firstValueFrom(till.charge({ code }))
      await expect(answer).rejects.toMatchObject({ code })
    }
    expect((await messages()).join(' ')).toBe(
      'UNKNOWN DEADLINE_EXCEEDED UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS',
    )
  })
}

import { GuardsConsumer } from '@nestjs/core/guards/guards-consumer.js'
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js'
import { Call } from '../request/call'
import { reporters } from './filters'
import { wrap } from './wrap'

// A global interceptor would put every request through RxJS, and would still miss guards, gateways
// and a hybrid application's microservices. All transports run these two methods.

type Activate = (
  guards: unknown,
  args: unknown[],
  instance: object,
  method: object,
  type?: string,
) => unknown
type Intercept = (
  interceptors: unknown,
  args: unknown[],
  instance: object,
  method: object,
  next: unknown,
  type?: string,
) => unknown

export function watchCalls(): void {
  wrap<Activate>(GuardsConsumer?.prototype, 'tryActivate', (activate) => {
    return function (this: unknown, ...given) {
      const reporter = reporters.get(given[2])
      if (!reporter) return activate.apply(this, given)
      const call = new Call(given[4] ?? 'http', given[1], given[2], given[3])
      if (reporter.noteIfEntered(call)) return activate.apply(this, given)
      return reporter.run(call, 'guards', activate.bind(this, ...given))
    }
  })
  wrap<Intercept>(InterceptorsConsumer?.prototype, 'intercept', (intercept) => {
    return function (this: unknown, ...given) {
      const reporter = reporters.get(given[2])
      if (!reporter) return intercept.apply(this, given)
      const call = new Call(given[5] ?? 'http', given[1], given[2], given[3])
      if (reporter.noteIfEntered(call)) return intercept.apply(this, given)
      return reporter.run(call, 'handler', intercept.bind(this, ...given))
    }
  })
}

import type { ArgumentsHost } from '@nestjs/common'
import type { ModulesContainer } from '@nestjs/core'
import { BaseExceptionFilterContext } from '@nestjs/core/exceptions/base-exception-filter-context.js'
import { findApplication } from '../application'
import type { Reporter } from '../reporter'
import { Call } from '../request/call'
import { noteMissing, warnOfMissing, wrap } from './wrap'

// Nest gives an error to one filter only, and has no hook that sees them all. But every transport
// collects its filters through one base class, and hands them to an object that dispatches to them.

/** The subclass of `BaseExceptionFilterContext` that each transport has. */
interface FilterCollector {
  container?: { getModules(): ModulesContainer }
  moduleContext?: string
  create?(instance: object, method: object, moduleKey: string | undefined): object
}
type Collect = (
  this: FilterCollector,
  instance: object,
  method: object,
  ...rest: unknown[]
) => unknown[]
type Dispatch = (
  this: { filters?: unknown[] },
  error: unknown,
  host: ArgumentsHost,
  ...rest: unknown[]
) => unknown

class NeverThrown {}

/** Rides among a handler's filters to say whose they are. It matches no error. */
class Label {
  readonly exceptionMetatypes = [NeverThrown]
  readonly reporter: Reporter
  readonly instance: object
  readonly method: object

  constructor(reporter: Reporter, instance: object, method: object) {
    this.reporter = reporter
    this.instance = instance
    this.method = method
  }
}

/** The reporter of each controller, resolver and gateway that Nest has bound. */
export const reporters = new WeakMap<object, Reporter>()
const knownCollectors = new WeakSet<object>()

export function watchFilters(): void {
  wrap<Collect>(
    BaseExceptionFilterContext?.prototype,
    'createContext',
    (collect) =>
      function (instance, method, ...rest) {
        const filters = collect.call(this, instance, method, ...rest)
        const reporter = findApplication(this.container?.getModules())?.reporter
        if (!reporter || !instance) return filters
        watchDispatcherOf(this, reporter)
        reporters.set(instance, reporter)
        return [new Label(reporter, instance, method), ...filters]
      },
  )
}

/** A sample leads to the dispatcher's class, which may be in a package that cannot be imported. */
function watchDispatcherOf(collector: FilterCollector, { client }: Reporter): void {
  if (knownCollectors.has(collector.constructor)) return
  knownCollectors.add(collector.constructor)
  const sample = collector.create?.({}, () => {}, collector.moduleContext)
  if (!sample) noteMissing(collector, 'create')
  else if (!('filters' in sample)) noteMissing(sample, 'filters')
  // HTTP and GraphQL name the method `next`; microservices and gateways name it `handle`.
  else wrap(Object.getPrototypeOf(sample), 'handle' in sample ? 'handle' : 'next', observe)
  warnOfMissing(client)
}

function observe(dispatch: Dispatch): Dispatch {
  return function (error, host, ...rest) {
    const filter = (): unknown => dispatch.call(this, error, host, ...rest)
    const label = this.filters?.find((each) => each instanceof Label)
    if (!label) return filter()
    const call = new Call(host.getType(), host.getArgs(), label.instance, label.method)
    return label.reporter.fail(call, error, filter)
  }
}

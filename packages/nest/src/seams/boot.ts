import { NestFactory } from '@nestjs/core'
import { ExceptionsZone } from '@nestjs/core/errors/exceptions-zone.js'
import type { NestContainer } from '@nestjs/core/injector/container.js'
import { InstanceLoader } from '@nestjs/core/injector/instance-loader.js'
import { DependenciesScanner } from '@nestjs/core/scanner.js'
import { applicationOf, findApplication } from '../application'
import type { Method } from '../method'
import { findRegistration } from '../registration'
import { wrap } from './wrap'

// Nest logs an error in making the providers and exits, so no crash handler sees it. A later one is
// a rejection, which most applications catch to exit by themselves.

export interface HasContainer {
  readonly container?: NestContainer
}

const CONTEXT = 'Nest start'
/** The root module of each application that `NestFactory` makes. A testing module has none. */
const roots = new WeakMap<object, unknown>()

export function watchBoot(): void {
  const factory = Object.getPrototypeOf(NestFactory)
  wrap<Method>(factory, 'initialize', (initialize) => {
    return function (root, container, ...rest) {
      if (container) roots.set(container, root)
      return initialize.call(this, root, container, ...rest)
    }
  })
  wrap(DependenciesScanner?.prototype, 'scan', watchCreation)
  wrap(InstanceLoader?.prototype, 'createInstancesOfDependencies', watchCreation)
  wrap<Method>(factory, 'createNestInstance', (create) => {
    return function (app, ...rest) {
      // The class of a microservice is in a package that cannot be imported.
      const prototype = Object.getPrototypeOf(app)
      for (const name of ['init', 'listen', 'startAllMicroservices']) {
        if (name in prototype) wrap<Method>(prototype, name, (step) => watchStep(step, CONTEXT))
      }
      return create.call(this, app, ...rest)
    }
  })
  watchFatalCalls(factory)
}

/** Nest exits when any method of an application throws, as `app.get` does for an unknown token. */
function watchFatalCalls(factory: object): void {
  let called: HasContainer | undefined
  wrap<Method>(factory, 'createExceptionZone', (createZone) => {
    return function (app, ...rest) {
      const method = createZone.call(this, app, ...rest) as Method
      return (...args: unknown[]) => {
        called = app as HasContainer
        return method(...args)
      }
    }
  })
  wrap<Method>(ExceptionsZone, 'run', (run) => {
    return function (call, rethrow, ...rest) {
      const app = called
      called = undefined
      const watched = (): unknown => {
        try {
          return (call as Method)()
        } catch (error) {
          findApplication(app?.container?.getModules())?.fail(error, CONTEXT)
          throw error
        }
      }
      // With `abortOnError: false` the error goes on to the caller, who may expect it.
      return run.call(this, rethrow ? call : watched, rethrow, ...rest)
    }
  })
}

/** Reports the rejection of a method of the application, and passes it on. */
export function watchStep(step: Method, context: string): Method {
  return function (...args) {
    const application = findApplication((this as HasContainer).container?.getModules())
    const result = step.apply(this, args)
    if (!application || !(result instanceof Promise)) return result
    return result.catch((error) => {
      application.fail(error, context)
      throw error
    })
  }
}

function watchCreation(create: Method): Method {
  return async function (...args) {
    try {
      return await create.apply(this, args)
    } catch (error) {
      // Whatever goes wrong in reporting, Nest must still get the error that stopped it.
      await reportCreation(this as HasContainer, error).catch(() => {})
      throw error
    }
  }
}

async function reportCreation({ container }: HasContainer, error: unknown): Promise<void> {
  if (!container || !roots.has(container)) return
  const modules = container.getModules()
  const registration = findRegistration(await roots.get(container))
  if (!registration && !findApplication(modules)) return
  const application = applicationOf(modules)
  await application.prepareToFail(registration ?? {})
  application.fail(error, CONTEXT)
}

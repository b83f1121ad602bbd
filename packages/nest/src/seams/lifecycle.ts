import { type ModulesContainer, NestApplicationContext } from '@nestjs/core'
import { isObject, read } from '@snagline/core/internal'
import { type Application, findApplication } from '../application'
import type { Method } from '../method'
import { type HasContainer, watchStep } from './boot'
import { wrap } from './wrap'

/** The method by which Nest calls each hook on every provider. */
const START_HOOKS = { callInitHook: 'onModuleInit', callBootstrapHook: 'onApplicationBootstrap' }
const SHUTDOWN_HOOKS = {
  callDestroyHook: 'onModuleDestroy',
  callBeforeShutdownHook: 'beforeApplicationShutdown',
  callShutdownHook: 'onApplicationShutdown',
}

export function watchLifecycle(): void {
  const prototype = NestApplicationContext?.prototype
  for (const [name, hook] of Object.entries(START_HOOKS)) {
    wrap<Method>(prototype, name, (callAll) => watchStep(callAll, `Nest ${hook}`))
  }
  for (const [name, hook] of Object.entries(SHUTDOWN_HOOKS)) {
    wrap<Method>(prototype, name, (callAll) => watchStep(watchEach(callAll, hook), `Nest ${hook}`))
  }
}

/** Nest 12 only logs the error of a shutdown hook, so each is watched while they are called. */
function watchEach(callAll: Method, hook: string): Method {
  return async function (...args) {
    const modules = (this as HasContainer).container?.getModules()
    const application = findApplication(modules)
    const instances = modules && application ? instancesWith(hook, modules) : []
    const restorers = instances.map((each) => watchHook(each, hook, application as Application))
    try {
      return await callAll.apply(this, args)
    } finally {
      for (const restore of restorers) restore()
    }
  }
}

function instancesWith(hook: string, modules: ModulesContainer): object[] {
  const instances = [...modules.values()]
    .flatMap(({ providers, controllers, injectables, middlewares }) =>
      [providers, controllers, injectables, middlewares].flatMap((each) => [...each.values()]),
    )
    .map((wrapper) => read(wrapper, 'instance'))
  return [...new Set(instances)].filter(
    (instance): instance is object =>
      isObject(instance) && typeof read(instance, hook) === 'function' && hook in instance,
  )
}

/** Returns the function that puts the instance back as it was. */
function watchHook(instance: object, hook: string, application: Application): () => void {
  const own = Object.getOwnPropertyDescriptor(instance, hook)
  const original = Reflect.get(instance, hook) as Method
  const value: Method = async function (...args) {
    try {
      return await original.apply(this, args)
    } catch (error) {
      application.fail(error, `Nest ${hook}`)
      throw error
    }
  }
  Reflect.defineProperty(instance, hook, { value, configurable: true, writable: true })
  return () => {
    if (own) Reflect.defineProperty(instance, hook, own)
    else Reflect.deleteProperty(instance, hook)
  }
}

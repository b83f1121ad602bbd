import type { Client } from '@snagline/core'
import { diagnosticsOf } from '@snagline/core/internal'

/** What this version of Nest lacks, of the internals that the module relies on. */
const missing = new Set<string>()

/**
 * Replaces a method, unless either module format of this package has done so already. One that is
 * not there is noted for `warnOfMissing`.
 */
export function wrap<Method>(
  prototype: object | undefined,
  name: string,
  replace: (original: Method) => Method,
): void {
  const original: unknown = prototype && Reflect.get(prototype, name)
  const mark = Symbol.for(`snagline.nest.${name}`)
  if (!prototype || typeof original !== 'function') noteMissing(prototype, name)
  else if (!Object.hasOwn(prototype, mark)) {
    Object.defineProperty(prototype, mark, { value: true })
    Reflect.set(prototype, name, replace(original as Method))
  }
}

export function noteMissing(owner: object | undefined, name: string): void {
  const ownClass = typeof owner === 'function' ? owner : owner?.constructor
  missing.add(ownClass ? `${ownClass.name}.${name}` : name)
}

export function warnOfMissing(client: Client): void {
  for (const name of missing) {
    const message = `This version of Nest has no ${name}, which @snagline/nest relies on, so some errors will not be reported. Update @snagline/nest.`
    diagnosticsOf(client).once(name, message)
  }
}

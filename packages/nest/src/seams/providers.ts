import type { ModulesContainer } from '@nestjs/core'

export interface Provider {
  metatype: { prototype: object }
  instance?: object
}

/** An application's providers that are classes. */
export function providersIn(modules: ModulesContainer): Provider[] {
  return [...modules.values()]
    .flatMap(({ providers }) => [...providers.values()])
    .filter(({ metatype }) => metatype?.prototype) as Provider[]
}

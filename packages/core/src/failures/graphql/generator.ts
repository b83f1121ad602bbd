import { read } from '../../support/values'

export function isAsyncGenerator(value: unknown): value is AsyncGenerator {
  return read(value, Symbol.toStringTag) === 'AsyncGenerator'
}

/** A subscription's generator may fail long after its resolver has returned. */
export function watchGenerator(generator: AsyncGenerator, onError: (error: unknown) => void): void {
  const { next } = generator
  Reflect.set(generator, 'next', (...sent: [unknown]) =>
    next.apply(generator, sent).catch((error) => {
      onError(error)
      throw error
    }),
  )
}

import { read } from '../../support/values'

/** A generator, or the like from a pub-sub library. A stream is only iterable. */
export function isAsyncIterator(value: unknown): value is AsyncIterator<unknown> {
  return (
    typeof read(value, Symbol.asyncIterator) === 'function' &&
    typeof read(value, 'next') === 'function'
  )
}

/** A subscription's source may fail long after its resolver has returned. */
export function watchIterator(
  iterator: AsyncIterator<unknown>,
  onError: (error: unknown) => void,
): void {
  const { next } = iterator
  Reflect.set(iterator, 'next', (...sent: [unknown]) =>
    Promise.resolve(next.apply(iterator, sent)).catch((error) => {
      onError(error)
      throw error
    }),
  )
}

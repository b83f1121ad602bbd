import { read, readPath } from '../../support/values'

/**
 * Whether a resolver's value is a subscription's generator, or the like from a pub-sub library.
 * Elsewhere an iterator may be a cursor, whose errors the application deals with.
 */
export function isSubscriptionSource(
  value: unknown,
  resolveInfo: unknown,
): value is AsyncIterator<unknown> {
  return (
    typeof read(value, Symbol.asyncIterator) === 'function' &&
    typeof read(value, 'next') === 'function' &&
    readPath(resolveInfo, 'operation', 'operation') === 'subscription' &&
    readPath(resolveInfo, 'path', 'prev') === undefined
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

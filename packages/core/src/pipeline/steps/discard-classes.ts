import type { Pattern } from '../../support/pattern'
import type { Stage } from '../step'

/** Drops a report when its error, or any of the causes, has a listed class. */
export function discardClasses(patterns: readonly Pattern[]): Stage {
  const isListed = (name: string): boolean =>
    patterns.some((each) => (typeof each === 'string' ? each === name : each.test(name)))
  return ({ errors }) =>
    patterns.length > 0 && errors.some((error) => isListed(error.errorClass))
      ? 'discarded'
      : undefined
}

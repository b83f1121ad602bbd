import type { LogLevel } from '@snagline/core'
import { levelNamed } from '../levels'

/**
 * A level goes by its name if that is a known one, and otherwise counts as the next known level that
 * is no more severe. With none, the most severe level is an error, so that a scheme of unknown names
 * still reports.
 */
export function levelOf(name: string, levels: Readonly<Record<string, number>>): LogLevel {
  const named = levelNamed(name)
  if (named) return named
  const rank = levels[name] ?? Number.POSITIVE_INFINITY
  const [next] = Object.entries(levels)
    .filter(([other, value]) => value >= rank && levelNamed(other))
    .sort(([, a], [, b]) => a - b)
  return levelNamed(next?.[0]) ?? (rank === Math.min(...Object.values(levels)) ? 'error' : 'debug')
}

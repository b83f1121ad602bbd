import { unescape as decode } from 'node:querystring'
import type { Trail } from './trail'

/**
 * The pattern of the route that is running, found without any regular expression: a mount's
 * parameters are known by their values alone.
 */
export function enteredPattern({ entered, allParams }: Trail): string | undefined {
  if (!entered) return undefined
  const given = entered.baseUrl.split('/').map((segment) => decode(segment))
  const labels = [...given]
  // The last are the route's own.
  for (const [name, value] of allParams
    .slice(0, -1)
    .flatMap((params) => Object.entries(params ?? {}))) {
    for (const text of [value].flat().join('/').split('/').filter(Boolean)) {
      const isWhole = given.includes(text)
      labels.forEach((label, at) => {
        if (label !== given[at] || !(isWhole ? label === text : label.includes(text))) return
        labels[at] = isWhole ? `:${name}` : '*'
      })
    }
  }
  const [base, { path }] = [labels.join('/'), entered.route]
  return base && path === '/' ? base : base + String(path)
}

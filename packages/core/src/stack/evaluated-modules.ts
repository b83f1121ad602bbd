import { attempt } from '../support/values'

const CALL = 'eval('

/**
 * With its `eval` devtools, webpack puts each module in a string on one line, which ends with the
 * name that stacks give it. This is that module's code.
 */
export function evaluatedModule(bundle: string, name: string): string | undefined {
  const end = bundle.indexOf(`//# sourceURL=${name}\\n`)
  if (end < 0) return undefined
  const call = bundle.indexOf(CALL, bundle.lastIndexOf('\n', end) + 1)
  if (call < 0 || call > end) return undefined
  return attempt(() => JSON.parse(`${bundle.slice(bundle.indexOf('"', call), end)}"`))
}

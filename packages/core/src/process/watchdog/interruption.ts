// A look interrupts the main thread wherever it is, even inside a regular expression. V8 does not
// survive another one running then: it frees or overwrites the first one's memory. So nothing in this
// file may use a regular expression, or call code that might.

import type { Caller } from '../../report/thrown'
import { BoundedCache } from '../../support/bounded-cache'
import { readFileSync } from '../../support/builtins'
import { attempt } from '../../support/values'
import { deepTrace } from '../deep-trace'

export interface Interruption {
  /** Empty if the event loop was waiting for work, or V8 was about to resume a promise. */
  readonly trace: string
  readonly mayBeInRegExp: boolean
  /** No frame is the application's or a library's. */
  readonly isInNodeOnly: boolean
  /** And Node is not at work on a task either, but passing from one to the next. */
  readonly isBetweenTasks: boolean
}

const MAX_KNOWN_PLACES = 100
const NEWLINE = 0x0a
/** Built-in functions that are known to run no regular expression themselves. */
const HARMLESS_BUILT_INS = ['Array', 'Atomics', 'JSON', 'Map', 'Object', 'Set']
/** Parts of the names of the frames in which Node runs its queues of ticks and promises. */
const SCHEDULING = ['task_queues', 'fixed_queue', 'async_', 'promise_hooks', 'Promise.']

const callsTest = new BoundedCache<boolean>(MAX_KNOWN_PLACES)

/** @param look The function that the inspector has called. */
export function interruptionAt(look: Caller): Interruption {
  const sites = callSitesBelow(look)
  const [top] = sites
  const isInNodeOnly = sites.every((site) => (site.getFileName() || 'node:').startsWith('node:'))
  if (!top) return { trace: '', mayBeInRegExp: false, isInNodeOnly, isBetweenTasks: true }
  const isBetweenTasks = isInNodeOnly && SCHEDULING.some((part) => String(top).includes(part))
  const mayBeInRegExp = isRegExp(top)
  const trace = mayBeInRegExp ? sites.map((site) => `    at ${site}`).join('\n') : traceBelow(look)
  return { trace, mayBeInRegExp, isInNodeOnly, isBetweenTasks }
}

/** In the application's way, because a loader may hold source maps that are not on disk. */
function traceBelow(look: Caller): string {
  const trace = deepTrace(look)
  return trace.slice(trace.indexOf('\n') + 1)
}

function callSitesBelow(look: Caller): NodeJS.CallSite[] {
  const original = Error.prepareStackTrace
  let sites: NodeJS.CallSite[] = []
  // This throws under --frozen-intrinsics, and so ends the look before Node's own formatter runs.
  Error.prepareStackTrace = (_error, all) => {
    // The first is the inspector's expression.
    sites = all.slice(1)
    return ''
  }
  try {
    deepTrace(look)
  } finally {
    Error.prepareStackTrace = original
  }
  return sites
}

function isRegExp(site: NodeJS.CallSite): boolean {
  const [file, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()]
  if (!line) return !HARMLESS_BUILT_INS.some((name) => String(site).startsWith(`${name}.`))
  if (!file || !column) return true
  if (file.startsWith('node:')) return false
  // Optimised code calls `test` without a frame for it, so only the source can tell.
  const place = `${file}:${line}:${column}`
  return (
    callsTest.get(place) ??
    callsTest.set(place, attempt(() => sourceAround(file, line, column).includes('test')) ?? true)
  )
}

function sourceAround(file: string, line: number, column: number): string {
  // As bytes, because a bundle's text might not fit in a heap that is nearly full.
  const bytes = readFileSync(file.startsWith('file:') ? pathOf(file) : file)
  let start = 0
  for (let before = 1; before < line; before++) start = bytes.indexOf(NEWLINE, start) + 1
  const text = bytes.toString('utf8', start, start + 3 * (column + 5))
  return text.slice(Math.max(0, column - 6), column + 5)
}

function pathOf(url: string): string {
  return decodeURIComponent(new URL(url).pathname).slice(process.platform === 'win32' ? 1 : 0)
}

import type { Diagnostics } from '../../support/diagnostics'

const FLAG = /--abort[-_]on[-_]uncaught[-_]exception/
const WARNING =
  'Crashes are not reported under --abort-on-uncaught-exception: Node aborts before any code can run.'

/** Catching the crash first would move the abort, and so spoil the core dump that the flag is for. */
export function warnIfAborting(diagnostics: Diagnostics): void {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv}`
  if (flags.includes('abort') && FLAG.test(flags)) diagnostics.once('abort', WARNING)
}

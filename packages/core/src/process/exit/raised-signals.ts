import { observeCalls } from '../../support/observe-calls'

const NAMES: Record<number, string> = { 2: 'SIGINT', 15: 'SIGTERM' }

/**
 * Tells of a signal that the process sends itself, just before it is sent. Many programs end so
 * once they have shut down, and unlike a listener this cannot keep a stuck process alive.
 * Returns the function that stops it.
 */
export function watchRaisedSignals(onRaise: (signal: string) => void): () => void {
  return observeCalls(process, 'kill', ([pid, signal]) => {
    if (pid !== process.pid) return
    onRaise(typeof signal === 'number' ? (NAMES[signal] ?? '') : ((signal ?? 'SIGTERM') as string))
  })
}

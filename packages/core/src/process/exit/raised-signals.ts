const NAMES: Record<number, string> = { 2: 'SIGINT', 15: 'SIGTERM' }

/**
 * Tells of a signal that the process sends itself, just before it is sent. Many programs end so
 * once they have shut down, and unlike a listener this cannot keep a stuck process alive.
 * Returns the function that stops it.
 */
export function watchRaisedSignals(onRaise: (signal: string) => void): () => void {
  const original = process.kill
  let isActive = true
  function kill(this: unknown, pid: number, signal?: string | number): true {
    if (isActive && pid === process.pid) {
      onRaise(typeof signal === 'number' ? (NAMES[signal] ?? '') : (signal ?? 'SIGTERM'))
    }
    return original.call(this, pid, signal)
  }
  process.kill = kill
  return () => {
    isActive = false
    if (process.kill === kill) process.kill = original
  }
}

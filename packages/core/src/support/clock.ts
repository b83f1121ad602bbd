// An application's tests may stop `Date` and `performance`, or set them to any time. Deadlines and
// the times of files must follow the real clock all the same.

const uptime = process.uptime.bind(process)

/** Milliseconds since the process started. It never steps, and no fake clock replaces it. */
export function monotonicNow(): number {
  return uptime() * 1000
}

let realNow: (() => number) | undefined = isBuiltIn(Date.now) ? Date.now : undefined

/** Milliseconds since the epoch. It may step, so use it only for what another process reads. */
export function wallNow(): number {
  // The clock was faked before this module loaded, and only a new realm still has the real one.
  realNow ??= process.getBuiltinModule('node:vm').runInNewContext('Date.now') as () => number
  return realNow()
}

function isBuiltIn(method: () => number): boolean {
  return method.name === 'now' && String(method).includes('[native code]')
}

type Timers = typeof import('node:timers')
type Run = (...values: unknown[]) => void
type TimeoutClass = new (
  run: Run,
  delayMs: number,
  values: unknown[],
  repeats: boolean,
  isReferenced: boolean,
) => NodeJS.Timeout

/** One of Node's timer functions, even if a test has faked it already. */
export function realTimer<Name extends keyof Timers>(name: Name): Timers[Name] {
  const timer = process.getBuiltinModule('node:timers')[name]
  const { name: itsName, clock } = timer as { name: string; clock?: Record<string, unknown> }
  // The clock of Sinon and Vitest keeps the real one. That of node:test, whose methods these are, hides it.
  const real = itsName.startsWith('bound #') ? rebuild(name) : clock?.[`_${name}`]
  return (real ?? timer) as Timers[Name]
}

/** A socket's timeout is a real timer still, and its class can make more. */
function rebuild(name: keyof Timers): unknown {
  if (name.startsWith('clear')) return (timer?: NodeJS.Timeout) => timer?.close()
  const socket = new (process.getBuiltinModule('node:net').Socket)().setTimeout(1)
  const Timeout: TimeoutClass | undefined = Object.getOwnPropertySymbols(socket)
    .map((key) => Reflect.get(socket, key))
    .find((value) => value?.refresh)?.constructor
  socket.setTimeout(0)
  if (!Timeout) return undefined
  const start = (run: Run, delayMs: number, ...values: unknown[]): NodeJS.Timeout =>
    new Timeout(run, delayMs, values, name === 'setInterval', true).refresh()
  return name === 'setImmediate'
    ? (run: Run, ...values: unknown[]) => start(run, 1, ...values)
    : start
}

// What a bundler takes for an edge runtime, which has none of Node's modules. Code that Next.js
// builds for both runtimes can then import the package, and reports only on Node.

const call = (fn: () => unknown): unknown => fn()
const done = (): Promise<boolean> => Promise.resolve(true)

/** The methods whose result matters. `then` is here so that awaiting the client ends. */
const ANSWERS: Record<PropertyKey, unknown> = {
  withScope: call,
  runJob: (_name: string, fn: () => unknown) => call(fn),
  flush: done,
  close: done,
  // biome-ignore lint/suspicious/noThenProperty: it is undefined on purpose
  then: undefined,
}

/** A client whose methods do nothing. */
export function start(): unknown {
  return new Proxy(ANSWERS, { get: (answers, key) => (key in answers ? answers[key] : () => {}) })
}

export function getClient(): undefined {}

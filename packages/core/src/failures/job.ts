import type { ClientInternals } from '../client-internals'
import { addSections, type Metadata } from '../report/event-data'
import { Report } from '../report/report'
import { Scope, storage } from '../scope/scope'
import { isObject, isThenable } from '../support/values'
import { markReported } from './recent-escapes'

export interface JobOptions {
  /** Tabs for the job's events. Values that are not objects go in the `job` tab. */
  metadata?: Metadata
  /** Waits for delivery before returning: `true` for `exitTimeout`, or else this many milliseconds. */
  flush?: boolean | number
  /** False for an error that is a job's way to say something, such as "run me again later". */
  shouldReport?: (error: unknown) => boolean
}

/** One run of a job: its scope, its session and the report of its failure. */
class Job {
  readonly scope = new Scope(true)
  readonly #parts: ClientInternals
  readonly #options: JobOptions
  readonly #outer = storage.getStore()?.unit

  constructor(parts: ClientInternals, name: string, options: JobOptions) {
    this.#parts = parts
    this.#options = options
    parts.diagnostics.guard('Starting a job', () => {
      const data = this.scope.write()
      data.context = name
      data.addMetadata('job', { name })
      for (const [key, value] of Object.entries(options.metadata ?? {})) {
        addSections(
          data,
          isObject(value) && !Array.isArray(value) ? { [key]: value } : { job: { [key]: value } },
        )
      }
      if (parts.options.autoTrackSessions) parts.sessions.start(this.scope)
    })
  }

  fail(error: unknown): void {
    const { diagnostics, dispatcher } = this.#parts
    const verdict = diagnostics.guard('shouldReport', () => this.#options.shouldReport?.(error))
    if (verdict === false) {
      this.#parts.tally.drop('expected')
      return
    }
    diagnostics.guard('Reporting a job', () => {
      const severityReason = { type: 'unhandledErrorMiddleware', attributes: { framework: 'Job' } }
      const report = Report.fromError(error, { unhandled: true, severityReason })
      storage.run(this.scope, () => dispatcher.dispatch(report, this.scope))
      // The error is thrown on, and must not be a second event where it lands.
      if (this.#outer && isObject(error))
        dispatcher.deduplicator.ledgerOf(this.#outer).enter(error, true)
      markReported(error)
    })
  }

  end(): void {
    this.scope.end()
  }

  async flush(): Promise<void> {
    const { flush } = this.#options
    const { lifecycle, options } = this.#parts
    const timeoutMs = typeof flush === 'number' ? flush : options.exitTimeout
    await lifecycle.flush(timeoutMs, (wait) => (wait.reason === 'callback' ? 'await' : 'ignore'))
  }
}

/** The result passes through as it is: a value, a promise or a throw. With `flush` it is a promise. */
export function runJob(
  parts: ClientInternals,
  name: string,
  fn: () => unknown,
  options: JobOptions,
): unknown {
  const job = new Job(parts, name, options)
  const succeed = (value: unknown): unknown => {
    job.end()
    return value
  }
  const fail = (error: unknown): never => {
    job.fail(error)
    job.end()
    throw error
  }
  const run = (): unknown => {
    try {
      // A lazy thenable, such as a query builder, does its work when `then` is called.
      return storage.run(job.scope, () => {
        const result = fn()
        return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result)
      })
    } catch (error) {
      return fail(error)
    }
  }
  return options.flush ? runAndFlush(job, run) : run()
}

async function runAndFlush(job: Job, run: () => unknown): Promise<unknown> {
  let value: unknown
  try {
    value = await run()
  } catch (error) {
    await job.flush()
    markReported(error)
    throw error
  }
  await job.flush()
  return value
}

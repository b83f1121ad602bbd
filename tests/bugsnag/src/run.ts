import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { type Collector, type ReceivedRequest, startCollector } from '@snagline/testing'

export type Side = 'bugsnag' | 'snagline'

export interface Run {
  exitCode: number | string
  /** What the program noted with `note`. */
  notes: Record<string, unknown>
  requests: readonly ReceivedRequest[]
  events: Collector['events']
  stderr: string
}

export interface RunOptions {
  prepare?(collector: Collector): void
  env?: Record<string, string>
}

const PROGRAMS = fileURLToPath(new URL('../programs', import.meta.url))

/** Runs a command such as `crashes.cjs rejection`, against a collector of its own. */
export async function run(side: Side, command: string, options: RunOptions = {}): Promise<Run> {
  const collector = await startCollector()
  options.prepare?.(collector)
  const { notify, sessions } = collector.endpoints
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    SIDE: side,
    ENDPOINTS: JSON.stringify({ notify, sessions }),
    ...options.env,
  }
  const ended = await new Promise<Omit<Run, 'requests' | 'events'>>((resolve) => {
    const settings = { cwd: PROGRAMS, env, timeout: 25_000 }
    execFile(process.execPath, command.split(' '), settings, (error, stdout, stderr) =>
      resolve({ exitCode: error?.signal ?? error?.code ?? 0, notes: notesIn(stdout), stderr }),
    )
  })
  await collector.close()
  return { ...ended, requests: collector.requests, events: collector.events }
}

function notesIn(stdout: string): Run['notes'] {
  const lines = stdout.split('\n').filter((line) => line.startsWith('NOTE '))
  return Object.fromEntries(lines.map((line) => JSON.parse(line.slice('NOTE '.length))))
}

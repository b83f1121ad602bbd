import { hostname, readlinkSync } from '../support/builtins'
import { attempt } from '../support/values'
import { fingerprint } from './folder'

/** What a file's name says, so that the spool can be measured without opening anything. */
export interface SpoolFile {
  readonly createdAt: number
  /** The writer's random id, a dash, and its running number. */
  readonly id: string
  readonly unhandled: boolean
  readonly count: number
  readonly bytes: number
  /** Present while a process is writing the file or sending it. */
  readonly lock?: Lock
}

export interface Lock {
  readonly kind: 'tmp' | 'claim'
  readonly machine: string
  readonly pid: number
  readonly expiresAt: number
}

const NAME =
  /^v1-(\d+)-([\da-z]+-\d+)-([hu])-(\d+)-(\d+)\.ndjson(?:\.([\da-f]+)-(\d+)-(\d+)\.(tmp|claim))?$/

export function nameOf({ createdAt, id, unhandled, count, bytes, lock }: SpoolFile): string {
  const name = `v1-${createdAt}-${id}-${unhandled ? 'u' : 'h'}-${count}-${bytes}.ndjson`
  return lock ? `${name}.${lock.machine}-${lock.pid}-${lock.expiresAt}.${lock.kind}` : name
}

/** `undefined` for a name that is not of this format's version. Such a file is left alone. */
export function parseName(name: string): SpoolFile | undefined {
  const [, createdAt, id, state, count, bytes, machine, pid, expiresAt, kind] =
    NAME.exec(name) ?? []
  if (!id) return undefined
  return {
    createdAt: Number(createdAt),
    id,
    unhandled: state === 'u',
    count: Number(count),
    bytes: Number(bytes),
    lock: machine
      ? { kind: kind as Lock['kind'], machine, pid: Number(pid), expiresAt: Number(expiresAt) }
      : undefined,
  }
}

let machine: string | undefined

/** A process id means something only on its own host, and in its own container. */
function thisMachine(): string {
  machine ??= fingerprint(hostname() + (attempt(() => readlinkSync('/proc/self/ns/pid')) ?? ''), 8)
  return machine
}

export function newLock(kind: Lock['kind'], leaseMs: number): Lock {
  const expiresAt = Math.ceil(Date.now() + leaseMs)
  return { kind, machine: thisMachine(), pid: process.pid, expiresAt }
}

export function isAbandoned(lock: Lock): boolean {
  if (Date.now() > lock.expiresAt) return true
  if (lock.machine !== thisMachine() || lock.pid === process.pid) return false
  try {
    // Signal 0 sends nothing; it only asks whether the process exists.
    process.kill(lock.pid, 0)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

import { joinPayloads, type Payload } from '../payload/payload'
import {
  closeSync,
  existsSync,
  fstatSync,
  ftruncateSync,
  futimesSync,
  openSync,
  renameSync,
  rmSync,
  writeSync,
} from '../support/builtins'
import { wallNow } from '../support/clock'
import { settledLine } from './journal-format'

/** The most that is written at once, unless one event is larger. */
export const GROUP_BYTES: number = 256 * 1024
const WRITABLE = 0o200

/** Writes share one buffer, because fresh ones make V8 collect the heap during a storm. */
let scratch: Buffer | undefined

/** A journal's open file. Each method is one system call, and throws what the system throws. */
export class JournalFile {
  lines = 0
  size = 0
  readonly #descriptor: number

  constructor(public path: string) {
    this.#descriptor = openSync(path, 'wx', 0o600)
  }

  get isInPlace(): boolean {
    return existsSync(this.path)
  }

  /** Tells a file that another client took from one that was cleaned away. */
  get wasTaken(): boolean {
    return (fstatSync(this.#descriptor).mode & WRITABLE) === 0
  }

  append(events: readonly Payload[]): void {
    this.#write(joinPayloads(events, '\n', '', '\n', allocate), events.length)
  }

  settle(lines: readonly number[]): void {
    this.#write(settledLine(lines), 1)
  }

  clear(): void {
    ftruncateSync(this.#descriptor, 0)
    this.lines = 0
    this.size = 0
  }

  /** Shows that its writer still runs. */
  touch(): void {
    const seconds = wallNow() / 1000
    futimesSync(this.#descriptor, seconds, seconds)
  }

  moveTo(path: string): void {
    renameSync(this.path, path)
    this.path = path
  }

  close(): void {
    closeSync(this.#descriptor)
  }

  delete(): void {
    this.close()
    rmSync(this.path, { force: true })
  }

  #write(bytes: Buffer, lines: number): void {
    try {
      for (let done = 0; done < bytes.length; ) {
        done += writeSync(this.#descriptor, bytes, done, bytes.length - done, this.size + done)
      }
    } catch (error) {
      // A full disk leaves the head of a line.
      ftruncateSync(this.#descriptor, this.size)
      throw error
    }
    this.lines += lines
    this.size += bytes.length
  }
}

function allocate(size: number): Buffer {
  if (size > GROUP_BYTES) return Buffer.allocUnsafe(size)
  scratch ??= Buffer.allocUnsafeSlow(GROUP_BYTES)
  return scratch.subarray(0, size)
}

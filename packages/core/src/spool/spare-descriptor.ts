import { closeSync, devNull, openSync } from '../support/builtins'
import { isSandboxed } from '../support/sandbox'
import { shared } from '../support/shared'
import { attempt, codeOf } from '../support/values'

const spare = shared('spareDescriptor', () => ({ descriptor: undefined as number | undefined }))

/** Holds one file descriptor, so that a crash for want of them can still be written down. */
export function reserveDescriptor(): void {
  // A sandbox is dropped without notice, and each would leave one open.
  if (!isSandboxed) spare.descriptor ??= attempt(() => openSync(devNull, 'r'))
}

export function withSpareDescriptor<Result>(open: () => Result): Result {
  try {
    return open()
  } catch (error) {
    const { descriptor } = spare
    if (descriptor === undefined || !isOutOfDescriptors(error)) throw error
    spare.descriptor = undefined
    closeSync(descriptor)
    return open()
  }
}

export function hasFreeDescriptor(): boolean {
  try {
    closeSync(openSync(devNull, 'r'))
    return true
  } catch (error) {
    return !isOutOfDescriptors(error)
  }
}

export function isOutOfDescriptors(error: unknown): boolean {
  return codeOf(error) === 'EMFILE' || codeOf(error) === 'ENFILE'
}

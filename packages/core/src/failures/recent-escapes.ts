import { shared } from '../support/shared'
import { isObject } from '../support/values'

/** Long enough for the clean-up that a program does between a job's failure and its own. */
const MEMORY_MS = 30_000

const state = shared('alreadyReported', () => ({
  objects: new WeakMap<object, number>(),
  primitive: undefined as { value: unknown; at: number } | undefined,
}))

/** Marks an error that was reported as unhandled and is being thrown on, perhaps to the process. */
export function markReported(error: unknown): void {
  if (isObject(error)) state.objects.set(error, Date.now())
  else state.primitive = { value: error, at: Date.now() }
}

/** True once for each mark, so that the same constant error thrown later is a new event. */
export function takeMark(error: unknown): boolean {
  let markedAt: number | undefined
  if (isObject(error)) {
    markedAt = state.objects.get(error)
    state.objects.delete(error)
  } else if (state.primitive && Object.is(state.primitive.value, error)) {
    markedAt = state.primitive.at
    state.primitive = undefined
  }
  return markedAt !== undefined && Date.now() - markedAt < MEMORY_MS
}

import type { Reply } from '@snagline/core'
import { isThenable, read, whenOver } from '@snagline/core/internal'
import { Answer } from './answer'
import { type Ending, LambdaCall, type Setup } from './lambda-call'

export type Handler = (...args: unknown[]) => unknown

/** The methods with which older handlers answer. */
const CONTEXT_METHODS: Record<string, (...given: unknown[]) => Ending> = {
  done: endingOf,
  succeed: (result) => ({ result }),
  fail: (error) => ({ error: error ?? 'handled' }),
}

/** Calls a handler, and takes its answer from its promise, callback, context or stream. */
export function invoke(
  setup: Setup,
  handler: Handler,
  self: unknown,
  args: unknown[],
): Promise<unknown> {
  const [event, second, third] = args
  const stream = typeof read(second, 'write') === 'function' ? (second as Reply) : undefined
  const context = stream ? third : second
  const call = new LambdaCall(setup, { event, context })
  const answer = new Answer(call)
  answerThroughContext(context, answer)

  const callback = typeof third === 'function' ? third : undefined
  const takesCallback = !stream && (callback !== undefined || handler.length >= 3)
  const done = (error: unknown, result: unknown): void =>
    answer.give({ ...endingOf(error, result), mayRunOn: true }, callback?.bind(null, error, result))
  const fail = (error: unknown): void => answer.give({ error })
  const succeed = (result: unknown): void => {
    const give = (): void => answer.give({ result, mayRunOn: stream !== undefined })
    // The runtime waits for a stream that the handler has left running.
    if (stream?.writableEnded === false) whenOver(stream, give)
    else give()
  }

  call.run(() => {
    try {
      const result = handler.apply(self, takesCallback ? [event, context, done] : args)
      if (isThenable(result)) result.then(succeed, fail)
      else if (!takesCallback) answer.give({ result })
    } catch (error) {
      fail(error)
    }
  })
  return answer.promise
}

function answerThroughContext(context: unknown, answer: Answer): void {
  for (const [name, toEnding] of Object.entries(CONTEXT_METHODS)) {
    const own = read(context, name)
    if (typeof own !== 'function') continue
    Reflect.set(context as object, name, (...given: unknown[]) =>
      answer.give(toEnding(...given), () => own.apply(context, given)),
    )
  }
}

function endingOf(error: unknown, result: unknown): Ending {
  return error === undefined || error === null ? { result } : { error }
}

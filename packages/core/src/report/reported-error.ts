import { FrameResolver, type Stackframe } from '../stack/frames'
import { frameLines } from '../stack/stack-parser'

/** One entry of an event's `exceptions`. */
export interface ReportedError {
  errorClass: string
  errorMessage: string
  type: string
  stacktrace: Stackframe[]
}

let standaloneResolver: FrameResolver | undefined

/** Holds the stack as text, and builds frame objects only for a callback that asks for them. */
export class LazyError implements ReportedError {
  errorClass: string
  errorMessage: string
  type = 'nodejs'
  /** Set when a client takes the report. */
  resolver: FrameResolver | undefined
  /** The stack without its message, until frames have been built from it. */
  trace: string | undefined
  #frames: Stackframe[] = []

  constructor(errorClass: string, errorMessage: string, trace: string) {
    this.errorClass = errorClass
    this.errorMessage = errorMessage
    this.trace = trace
  }

  get stacktrace(): Stackframe[] {
    if (this.trace !== undefined) {
      const resolver = this.resolver ?? standalone()
      this.stacktrace = frameLines(this.trace).map((line) => resolver.resolve(line))
    }
    return this.#frames
  }

  set stacktrace(frames: Stackframe[]) {
    this.#frames = frames
    this.trace = undefined
  }

  toJSON(): ReportedError {
    const { errorClass, errorMessage, type, stacktrace } = this
    return { errorClass, errorMessage, type, stacktrace }
  }
}

function standalone(): FrameResolver {
  standaloneResolver ??= new FrameResolver({
    projectRoot: process.cwd(),
    stripPath: undefined,
    sendCode: true,
  })
  return standaloneResolver
}

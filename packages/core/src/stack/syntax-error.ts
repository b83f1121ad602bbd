import { attempt, readText } from '../support/values'
import { frameLines } from './stack-parser'

/** The file and line, the line's code, and carets under the fault. */
const HEADER = /^((?:file:\/\/|[A-Za-z]:)?[\\/].*:\d{1,9})\n(?:.*\n([ \t]*)\^)?/
const FROM_MODULE_LOADER = /^SyntaxError: .*\n +at .*\(node:internal\/modules\/esm\//
const JSON_FILE = /^((?:[A-Za-z]:)?[\\/].{1,1000}?\.json): /
const JSON_LINE = /\(line (\d{1,9}) column (\d{1,9})\)$/
/** How esbuild and Babel name the place in their messages. Both count columns from 0. */
const COMPILERS = [
  /^Transform failed .*\n((?:[A-Za-z]:)?[\\/].{1,1000}?):(\d{1,9}):(\d{1,9}): ERROR: /,
  /^((?:[A-Za-z]:)?[\\/].{1,1000}?): .{1,500} \((\d{1,9}):(\d{1,9})\)\n/,
]

/** tsx has a class of its own for a file that does not parse. */
export function isAboutSyntax(errorClass: string): boolean {
  return errorClass === 'SyntaxError' || errorClass === 'TransformError'
}

/** A SyntaxError's frames show only who loaded the faulty file. This puts that file on top. */
export function withFaultyLine(error: unknown, trace: string): string {
  const place = placeOf(error)
  return place ? [`    at ${place}`, ...frameLines(trace)].join('\n') : trace
}

function placeOf(error: unknown): string | undefined {
  if (FROM_MODULE_LOADER.test(readText(error, 'stack') ?? '')) revealHeader(error)
  const [, place, indent] = HEADER.exec(readText(error, 'stack') ?? '') ?? []
  if (place) return indent === undefined ? place : `${place}:${indent.length + 1}`

  const message = readText(error, 'message') ?? ''
  return placeInJson(message) ?? placeFromCompiler(message)
}

function placeFromCompiler(message: string): string | undefined {
  for (const pattern of COMPILERS) {
    const [, path, line, column] = pattern.exec(message) ?? []
    if (path) return `${path}:${line}:${Number(column) + 1}`
  }
  return undefined
}

function placeInJson(message: string): string | undefined {
  const [, path] = JSON_FILE.exec(message) ?? []
  if (!path) return undefined
  const [, line = 1, column = 1] = JSON_LINE.exec(message) ?? []
  return `${path}:${line}:${column}`
}

/**
 * For CommonJS, Node puts the place above the stack. For an ES module it keeps it out of reach until
 * the error passes through a script. It stays in the stack, because Node prints it only once.
 */
function revealHeader(error: unknown): void {
  if (!Object.getOwnPropertyDescriptor(error, 'stack')?.configurable) return
  const stack = readText(error, 'stack')
  const filename = 'snagline'
  attempt(() =>
    process.getBuiltinModule('node:vm').runInNewContext('throw error', { error }, { filename }),
  )
  // Node knew no place, and has named the script above.
  if (readText(error, 'stack')?.startsWith(filename)) Object.assign(error as object, { stack })
}

import type { Report } from '@snagline/core'
import { isObject, without } from '@snagline/core/internal'

/** What pino's serializers write for every error. */
export const STANDARD_KEYS = ['type', 'name', 'message', 'stack', 'cause', 'aggregateErrors']

/**
 * The live error has not been through the logger's serializers or `redact`. It gives the classes
 * and the stacks, and the line decides which fields and messages may be sent.
 */
export function keepToWritten(report: Report, written: unknown, isRedacted: boolean): void {
  const writtenText = messagesIn(written)
  const [first] = report.errors
  // A serializer that writes no message hides nothing by it; one that writes another message does.
  const isMasked =
    (isRedacted || writtenText.trim() !== '') && !writtenText.includes(first?.errorMessage ?? '')
  let fields = written
  for (const [depth, error] of report.errors.entries()) {
    const tab = depth === 0 ? 'error' : `cause ${depth}`
    report.clearMetadata(tab)
    const own = isObject(fields) ? without(fields, ...STANDARD_KEYS) : {}
    if (Object.keys(own).length > 0) report.addMetadata(tab, own)
    const isHidden = (isMasked || isRedacted) && !writtenText.includes(error.errorMessage)
    if (isHidden) error.errorMessage = '[REDACTED]'
    fields = isObject(fields) ? fields.cause : undefined
  }
}

function messagesIn(written: unknown): string {
  if (!isObject(written)) return ''
  const inner = [written.cause, written.aggregateErrors].flat().map(messagesIn)
  return [written.message, ...inner].join('\n')
}

import { detach } from '../support/values'

export const CUT = '[TRUNCATED]'
const LONGEST_SECRET = 256

/**
 * Shortens text that has not been scrubbed yet. Half a secret no longer looks like one, so the cut
 * falls before the last word rather than inside it.
 */
export function cutText(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  let end = maxLength
  const earliest = Math.max(0, maxLength - LONGEST_SECRET)
  while (end > earliest && !/[\s"&,]/.test(text.charAt(end - 1))) end--
  return `${detach(withoutHalfPair(text.slice(0, end || maxLength)))}${CUT}`
}

export function withoutHalfPair(text: string): string {
  const last = text.charCodeAt(text.length - 1)
  return last >= 0xd800 && last <= 0xdbff ? text.slice(0, -1) : text
}

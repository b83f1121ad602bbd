import { findSecrets } from '../text/find-secrets'
import type { LibraryRules } from './library-rules'

/**
 * execa joins a command's words without quotes, so `command` and its messages do not show where a
 * password with spaces ends. Its `escapedCommand` does.
 */
export function spacedPasswords(escapedCommand: string, rules: LibraryRules): string[] {
  const found: string[] = []
  findSecrets(
    escapedCommand,
    (key) => rules.isSensitive(key),
    (start, end) => void found.push(escapedCommand.slice(start, end)),
  )
  return found
    .filter((secret) => secret.includes(' '))
    .map((secret) => secret.replace(/'\\''|\\(")/g, (_, quote = "'") => quote))
}

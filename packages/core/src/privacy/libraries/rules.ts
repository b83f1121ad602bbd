import type { Fields } from '../../support/values'

/** What the rules for libraries' errors need to know of the settings. */
export interface LibraryRules {
  isSensitive(key: string): boolean
  readonly queryBindings: boolean
}

/** Runs on each string that is sent, after it was cut and before it is scrubbed. */
export function hideLibraryText(text: string, _rules: LibraryRules): string {
  return text
}

/** Runs on each object that is sent, before it is copied. Returns it, or a shallow replacement. */
export function withoutLibraryData(
  fields: Fields,
  _keys: readonly string[],
  _rules: LibraryRules,
): Fields {
  return fields
}

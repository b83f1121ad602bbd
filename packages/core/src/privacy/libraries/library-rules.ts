/** What the rules for libraries' errors need to know of the settings. */
export interface LibraryRules {
  isSensitive(key: string): boolean
  readonly queryBindings: boolean
}

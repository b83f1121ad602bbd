/** Text to match as it is, or a regular expression to test. */
export type Pattern = string | RegExp

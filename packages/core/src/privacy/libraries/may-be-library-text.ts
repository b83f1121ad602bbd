const SHORTEST = 16
/** A literal, an echoed value or printed data always comes with one of these. */
const SIGN = /["'`{$]|%2[278]|%7B|[=<>(,] ?-?\d|[ =]\(|\bquery=|\bvalue |: \[|params: /
const WORDS = new RegExp(
  [
    // Statements and documents
    'select|insert|update|delete|replace|upsert|merge|create|alter|where|\\bdo\\b|grant|pragma|call|exec|set\\b',
    'query|mutation|subscription|fragment|\\w\\(\\s*\\w+\\s*:',
    // Engines and validators
    'val[iu]|key|row\\b|near\\b|token|malformed|range|json|pars|convers|string|syntax|found|zone|cidr',
    'param|copy\\b|bind|element|numeric|document|received|objectid|matching|mongoose|column|path|property|field|sql|\\]: ',
    // execa
    'escapedCommand',
  ].join('|'),
  'i',
)

/** Cheap enough to run on every string. The rules' own patterns are compiled only when it passes. */
export function mayBeLibraryText(text: string): boolean {
  return text.length >= SHORTEST && SIGN.test(text) && WORDS.test(text)
}

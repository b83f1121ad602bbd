/** Sensitive wherever they stand in a key, once case and separators are gone. */
const FRAGMENTS = new RegExp(
  [
    'passw(?:or)?d(?!less)',
    'passphrase',
    '(?:pass|pin)code',
    '(?:new|old|db|user|admin|smtp|mail)(?:pass|pwd)\\d*$',
    'secret(?!ar)',
    '(?<!(?:max|total|prompt|completion|input|output)(?=tokens))token(?!i[sz]|s?count|s?used|type)',
    '(?:api|access|private|signing|encryption|master|license|subscription|account|auth)key',
    '(?:app|client|session|ssh|stripe|functions|service|consumer|hmac|shared)key$',
    'authori[sz]ation',
    'authentication$',
    'cookie',
    'credential',
    '(?:credit|debit)card',
    '(?:card|cc)(?:num|no$)',
    'securitycode',
    'sess(?:ion)?id',
  ].join('|'),
)

/** Sensitive only as whole words, because `author`, `passenger` and `shipping` contain them. */
const WORDS = 'auth|pass|pwd|pw|pin|otp|totp|jwt|bearer|sid|csrf|xsrf|sig|signature|cvv|cvc|ssn'
const MAY_HOLD_WORD = new RegExp(WORDS)
const WHOLE_WORD = new RegExp(`(?<![a-z])(?:${WORDS})(?![a-z])`)
/** An environment variable such as `MAILGUN_KEY`. */
const KEY_VARIABLE = /^[A-Z\d_]+(?<!PRIMARY|FOREIGN|PARTITION|SORT|CACHE|PUBLIC|IDEMPOTENCY)_KEY$/

export function plainKey(key: string): string {
  return key.toLowerCase().replace(/[^a-z\d\u00c0-\uffff]/g, '')
}

export function isSensitiveByDefault(key: string): boolean {
  const plain = plainKey(key)
  if (FRAGMENTS.test(plain) || KEY_VARIABLE.test(key)) return true
  if (!MAY_HOLD_WORD.test(plain)) return false
  const spaced = key.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2 ')
  return WHOLE_WORD.test(spaced.toLowerCase())
}

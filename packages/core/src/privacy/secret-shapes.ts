import { REDACTED } from './spans'

export { REDACTED }

// Every pattern here starts on a literal or a word's edge and never rescans what it has passed,
// which keeps scrubbing linear.

const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY-----(?:[^-]|-(?!----))*(?:-----END [A-Z ]{0,45}-----)?/g
const SCHEME_TOKEN = /\b(bearer|basic)(?:[ \t]{1,8}|%20|\+)([\w.~+/=%-]+)/gi
const VENDOR_TOKEN =
  /(?<![\w-])(?:eyJ[\w-]{8,}\.[\w.-]{8,}|[sr]k_(?:live|test)_\w{8,}|sk-[\w-]{20,}|gh[pousr]_\w{20,}|github_pat_\w{20,}|glpat-[\w-]{20,}|xox[abprs]-[\w-]{10,}|A[KS]IA[A-Z\d]{16})/g
const CARD_NUMBER =
  /(?<![\w.-])[2-6]\d{3}(?:\d{10,12}|([ -])\d{4,6}\1\d{4,5}(?:\1\d{4})?)(?![\w-])/g
/** The prefixes and lengths that card networks issue. One number in ten passes Luhn by chance. */
const ISSUED = /^(?:(?:4|5[1-5]|2[2-7]|35|6)\d{14,15}|3[47]\d{13}|3[0689]\d{12})$/
/** These services put the secret in the URL's path. */
const WEBHOOK =
  /(\/bot\d{5,12}:|\/services\/T\w{5,12}\/B\w{5,12}\/|\/api\/webhooks\/\d{15,22}\/)[\w-]{16,}/g
const CURL_USER = /( (?:-u|--user) ['"]?[^\s:]{1,64}:)[^\s'"]+/g
const UNBROKEN_RUN = /[^\s"<>`]+/g
const WEB_SCHEME = /(?:http|ws)s?$/i
const NOT_A_USER = /^(?:mailto|e-?mail|from|to|cc|sip|npm|node|file|workspace)$/i

/** Cheap enough to run on every string; most match nothing and need no more work. */
export const MAY_HOLD_SHAPE: RegExp =
  /@|\/bot\d|\/services\/T|\/webhooks\/|-u|[bB](?:earer|asic)|B(?:EARER|ASIC)|-----BEGIN|eyJ|k_|sk-|gh[pousr]_|_pat_|glpat-|xox|A[KS]IA|\d{4}[ -]?\d{4}/

function isCardNumber(number: string): boolean {
  const plain = number.replace(/\D/g, '')
  if (!ISSUED.test(plain)) return false
  const digits = [...plain].reverse().map(Number)
  const sum = digits.reduce((total, digit, index) => {
    const weighted = index % 2 ? digit * 2 : digit
    return total + (weighted > 9 ? weighted - 9 : weighted)
  }, 0)
  return sum % 10 === 0
}

/** "Bearer token is missing" and "basic plan" are prose. */
function hideSchemeToken(match: string, scheme: string, token: string): string {
  const isWord = /^[A-Za-z][a-z]{0,13}\.?$/.test(token)
  const isBasicProse =
    scheme.toLowerCase() === 'basic' && !/^[A-Za-z\d+/%]{8,}={0,2}\.?$/.test(token)
  return isWord || isBasicProse ? match : `${scheme} ${REDACTED}`
}

/** The part of a URL after `://`. A password may hold a raw `/` or `@`. */
function hideInAuthority(rest: string, isWeb: boolean): string {
  const end = rest.search(/[/?#]|$/)
  const colon = rest.slice(0, end).indexOf(':')
  const isPort = /^(?:\[[\da-f:.]*\]|[^:]*):\d*$/i.test(rest.slice(0, end))
  let at = rest.lastIndexOf('@', end)
  // Only on the web is an at sign common in a path or a query.
  if (colon >= 0 && (!isWeb || (at < 0 && !isPort))) at = rest.lastIndexOf('@')
  if (at < 0) return rest
  if (colon >= 0 && colon < at) return `${rest.slice(0, colon + 1)}${REDACTED}${rest.slice(at)}`
  // A long name with no password is a token, as in https://<token>@github.com.
  return at >= 16 ? REDACTED + rest.slice(at) : rest
}

function hideWithoutScheme(part: string): string {
  const at = part.lastIndexOf('@')
  const colon = part.indexOf(':')
  if (colon < 1 || at <= colon + 1 || part.startsWith('@sha256:', at)) return part
  if (NOT_A_USER.test(part.slice(0, colon)) || /[\\/]/.test(part.slice(colon, at))) return part
  return `${part.slice(0, colon + 1)}${REDACTED}${part.slice(at)}`
}

function hideUserInfo(run: string): string {
  if (!run.includes('@')) return run
  const parts = run.split('://')
  const hide = (part: string, index: number): string =>
    index === 0
      ? hideWithoutScheme(part)
      : hideInAuthority(part, WEB_SCHEME.test((parts[index - 1] as string).slice(-5)))
  return parts.map(hide).join('://')
}

/** Hides what is a secret by its form alone, whatever stands around it. */
export function hideSecretShapes(text: string): string {
  const withoutUserInfo = text.includes('@') ? text.replace(UNBROKEN_RUN, hideUserInfo) : text
  return withoutUserInfo
    .replace(PRIVATE_KEY, REDACTED)
    .replace(SCHEME_TOKEN, hideSchemeToken)
    .replace(VENDOR_TOKEN, REDACTED)
    .replace(WEBHOOK, `$1${REDACTED}`)
    .replace(CURL_USER, `$1${REDACTED}`)
    .replace(CARD_NUMBER, (number) => (isCardNumber(number) ? REDACTED : number))
}

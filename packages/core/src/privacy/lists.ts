import { read, readText } from '../support/values'
import { secretArguments } from './commands'
import { CUT } from './cut'
import { type Place, type SecretItem, wordAt } from './neighbours'
import { isRedisCommand, secretRedisArguments } from './redis-commands'
import { type IsSensitive, isSecretFlag } from './sensitive-keys'
import { REDACTED } from './spans'
import { isOpaque } from './text/prose'

const NAME = /^[\w.-]{2,60}$/
/** As in `console.log('token:', token)`. */
const CAPTION = /(?:([A-Za-z]{2,12}) )?([\w.-]{2,40}) ?[:=] ?$/
const ARGUMENTS = /^(?:spawn)?arg[sv]$/i
/** Lists of names only, in which `password` is followed by another name. */
const NAMES_ONLY =
  /^(?:required|path|fields|keys|columns|select|attributes|scopes?|enum|options|allowed\w*|missing\w*)$/
/** A command line that gives a password has one of these. */
const MAY_BE_ARGUMENT = /^(?:-|set$|login$|add_user$|sqlplus$|\w+\/[^@]+@)/
const PROGRAM_FIELDS = ['path', 'spawnfile', 'file', 'command', 'cmd']

/** The items that their neighbours name as secrets: in pairs, command lines and Redis commands. */
export function secretItems(
  items: readonly unknown[],
  place: Place,
  isSensitive: IsSensitive,
): SecretItem[] {
  const isArguments = ARGUMENTS.test(place.key)
  if (items.length < 2 && !isArguments) return []
  const command = isArguments ? readText(place.holder, 'name') : undefined
  const first = wordAt(items, 0)
  if (command && /^[a-z.]{3,20}$/i.test(command) && !/Error$/.test(command)) {
    return [
      ...secretRedisArguments(command, items, isSensitive),
      ...namedItems(items, false, isSensitive),
    ]
  }
  const hasPairs = !NAMES_ONLY.test(place.key)
  if (
    hasPairs &&
    first.length < 10 &&
    isRedisCommand(first) &&
    (first !== 'auth' || items.length < 4)
  ) {
    return secretRedisArguments(first, items.slice(1), isSensitive).map(([index, kept]) => [
      index + 1,
      kept,
    ])
  }
  const named = namedItems(items, hasPairs, isSensitive)
  if (!items.some((item) => typeof item === 'string' && MAY_BE_ARGUMENT.test(item))) return named
  const program = isArguments
    ? PROGRAM_FIELDS.map((key) => read(place.holder, key)).find((each) => typeof each === 'string')
    : undefined
  return [...named, ...secretArguments(program, items, isSensitive)]
}

/** Hides them in place. */
export function hideSecretItems(items: unknown[], place: Place, isSensitive: IsSensitive): void {
  for (const [index, kept] of secretItems(items, place, isSensitive)) {
    items[index] = wordAt(items, index).slice(0, kept) + REDACTED
  }
}

/** Raw headers and entry pairs put names at even places. Flags and captions stand anywhere. */
function namedItems(
  items: readonly unknown[],
  mayBePairs: boolean,
  isSensitive: IsSensitive,
): SecretItem[] {
  const hasPairs = mayBePairs && (items.length % 2 === 0 || items.at(-1) === CUT)
  const secrets: SecretItem[] = []
  for (let index = 1; index < items.length; index++) {
    const label = items[index - 1]
    if (typeof label !== 'string' || items[index] === CUT) continue
    let isNamed: boolean
    if (!NAME.test(label)) isNamed = isCaption(label, isSensitive)
    else if (label.startsWith('-'))
      isNamed = isSecretFlag(label, isSensitive) && !wordAt(items, index).startsWith('--')
    else
      isNamed =
        isSensitive(label) && ((hasPairs && index % 2 === 1) || isOpaque(wordAt(items, index)))
    if (isNamed) secrets.push([index, 0])
  }
  return secrets
}

export function isCaption(text: string, isSensitive: IsSensitive): boolean {
  const [, first = '', last = ''] = CAPTION.exec(text.slice(-60)) ?? []
  return last !== '' && isSensitive(/^key$/i.test(last) ? first + last : last)
}

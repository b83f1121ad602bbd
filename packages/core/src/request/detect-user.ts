import type { User } from '../report/event-data'
import { isProxy } from '../support/builtins'
import { isObject, read, readText } from '../support/values'

/** What sign-in libraries put on a request. */
interface SignedIn {
  readonly user?: unknown
  readonly auth?: unknown
  readonly session?: { readonly user?: unknown } | null
}

/** The user in a request's `user`, `auth` or `session.user`, in that order. */
export function detectUser(request: object): User | undefined {
  const signedIn = request as SignedIn
  try {
    return userIn(signedIn.user) ?? userInAuth(signedIn.auth) ?? userOrId(signedIn.session?.user)
  } catch {
    return undefined
  }
}

/** Only the id, email and name, because the rest of a user record is often private. */
export function userIn(record: unknown): User | undefined {
  if (!isObject(record)) return undefined
  const id = read(record, 'id') ?? read(record, '_id') ?? read(record, 'sub')
  const user = {
    id: (id ?? read(record, 'userId') ?? undefined) as User['id'],
    email: readText(record, 'email'),
    name: readText(record, 'name'),
  }
  return (user.id ?? user.email ?? user.name) === undefined ? undefined : user
}

/** A token's claims are `auth` itself or its `payload`; Basic authentication gives a `user`. */
function userInAuth(auth: unknown): User | undefined {
  if (typeof auth === 'function') return isClerks(auth) ? userIn(auth()) : undefined
  if (!isObject(auth)) return undefined
  return userIn(auth) ?? userIn(auth.payload) ?? userOrId(auth.user)
}

/** Any other function may be a guard that answers the request. Clerk 1 hides its own in a proxy. */
function isClerks(auth: object): boolean {
  return isProxy(auth) || String(auth).includes('.toAuth(')
}

function userOrId(value: unknown): User | undefined {
  const isId = typeof value === 'number' || (typeof value === 'string' && value !== '')
  return isId ? { id: value } : userIn(value)
}

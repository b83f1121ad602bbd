import { isNativeError } from '../../support/builtins'
import { isSubscriptionSource, watchIterator } from './iterator'

export interface ResolveInfo {
  readonly fieldName: string
  readonly operation: object
  readonly path: object
}

/** The part of a `GraphQLSchema` that is used. */
export interface Schema {
  getTypeMap(): Record<string, { getFields?(): Record<string, Field> }>
  getQueryType(): unknown
  getMutationType(): unknown
}

interface Field {
  resolve?: Resolve
  subscribe?: Resolve
}

type Resolve = (source: unknown, args: unknown, context: object, info: ResolveInfo) => unknown

export interface ResolverListener {
  /** A field of the operation itself is about to be resolved. */
  onRootField(context: object, info: ResolveInfo): void
  onError(context: object, info: ResolveInfo, error: unknown): void
}

/** Tells of each error that a schema's resolvers throw, reject with or return, and changes none. */
export function watchResolvers(schema: Schema, listener: ResolverListener): void {
  const roots = [schema.getQueryType(), schema.getMutationType()]
  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    // Every schema in the process shares the types of introspection.
    if (name.startsWith('__')) continue
    const isRoot = roots.includes(type)
    for (const field of Object.values(type.getFields?.() ?? {})) {
      if (isRoot) field.resolve ??= resolveFromRoot
      if (field.resolve) field.resolve = watched(field.resolve, isRoot, listener)
      if (field.subscribe) field.subscribe = watched(field.subscribe, true, listener)
    }
  }
}

/** What GraphQL does for a field with no resolver. */
const resolveFromRoot: Resolve = (root, args, context, info) => {
  const value = (root as Record<string, unknown> | undefined)?.[info.fieldName]
  return typeof value === 'function' ? value.call(root, args, context, info) : value
}

function watched(resolve: Resolve, isRoot: boolean, listener: ResolverListener): Resolve {
  return function (this: unknown, source, args, context, info) {
    if (isRoot) listener.onRootField(context, info)
    const fail = (error: unknown): never => {
      listener.onError(context, info, error)
      throw error
    }
    const check = (value: unknown): unknown => {
      if (isNativeError(value)) listener.onError(context, info, value)
      else if (Array.isArray(value)) watchItems(value, context, info, listener)
      else if (isSubscriptionSource(value, info))
        watchIterator(value, (error) => listener.onError(context, info, error))
      return value
    }
    try {
      const result = resolve.call(this, source, args, context, info)
      // A lazy thenable, such as a query builder, does its work on each call of `then`.
      const isLater = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'
      return isLater ? Promise.resolve(result).then(check, fail) : check(result)
    } catch (error) {
      return fail(error)
    }
  }
}

/** Each item of a list may fail by itself, as those from a DataLoader do. */
function watchItems(
  items: unknown[],
  context: object,
  info: ResolveInfo,
  listener: ResolverListener,
): void {
  const failAt = (key: number, error: unknown): void =>
    listener.onError(context, { ...info, path: { prev: info.path, key } }, error)
  items.forEach((item, key) => {
    if (item instanceof Error) failAt(key, item)
    // A subclass may be a lazy query, which would run twice.
    else if (item instanceof Promise && item.constructor === Promise)
      item.catch((error) => failAt(key, error))
  })
}

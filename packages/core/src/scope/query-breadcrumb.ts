import type { Settings } from '../configuration/options'

export interface Query {
  sql: string
  /** Sent only with the option `queryBindings`. */
  bindings?: readonly unknown[]
  durationMs?: number
  connection?: string
}

export function queryMetadata(query: Query, { queryBindings }: Settings): object {
  const { sql, bindings, durationMs, connection } = query
  const time = durationMs === undefined ? undefined : `${Math.round(durationMs * 100) / 100}ms`
  return { sql, time, connection, bindings: queryBindings ? bindings : undefined }
}

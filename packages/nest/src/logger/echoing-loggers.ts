/** Nest's own loggers that write down an error after it has left a handler or a job. */
export const ECHOING_LOGGERS: readonly string[] = [
  'ExceptionsHandler',
  'RpcExceptionsHandler',
  'WsExceptionsHandler',
  'Scheduler',
  'Event',
]

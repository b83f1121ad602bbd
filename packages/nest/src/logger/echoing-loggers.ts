/** Nest's own loggers that write down an error after it has left a handler, a job or a hook. */
export const ECHOING_LOGGERS: readonly string[] = [
  'ExceptionHandler',
  'ExceptionsHandler',
  'NestApplicationContext',
  'RpcExceptionsHandler',
  'WsExceptionsHandler',
  'Scheduler',
  'Event',
]

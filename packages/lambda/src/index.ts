export { type LambdaOptions, type WrappedHandler, wrapHandler } from './wrap-handler'

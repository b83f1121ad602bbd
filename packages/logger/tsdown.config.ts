import { library } from '../../tsdown.base.ts'

// Built together, the CommonJS index would load the transport for the bundler's helpers in it.
export default [library(), library(['src/transport.ts']), library(['src/winston.ts'])]

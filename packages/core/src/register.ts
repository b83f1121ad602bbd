// The set-up with no code: `node --import @snagline/core/register app.js`.

import { defaultTracker, followServers } from './follow-servers'
import { startProvisionally } from './start'
import { shared } from './support/shared'

startProvisionally()
shared('registered', () => {
  followServers(defaultTracker(() => ({ framework: 'node:http' })))
  return true
})

import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import * as imported from '@snagline/core'

const required = createRequire(import.meta.url)('@snagline/core')
assert.equal(new Set([required.Client, imported.Client]).size, Number(process.argv[2]))

const client = imported.start()
assert.equal(required.getClient(), client)
assert.equal(required.start(), client)

// A client of the other format, so that only a shared store can lead it to this job's scope.
const other = required.Client.make()
client.runJob('mixed', () => {
  other.setUser({ id: 42 })
  other.leaveBreadcrumb('From require')
  client.notify(required.Report.fromNamedError('Mixed', 'From both'))
})

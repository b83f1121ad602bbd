// Prints CI's closing line from Vitest's reports. A skipped test counts as a failure, and so does
// a step that failed without a failing test to show for it.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [folder, ...failedSteps] = process.argv.slice(2)
const tests = readdirSync(folder)
  .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).testResults)
  .flatMap((file) => file.assertionResults)
const failedTests = tests.filter((test) => test.status !== 'passed')

// The end of a long log may be all that is kept, so it says why each test failed.
for (const test of failedTests) {
  console.log(`${test.status}: ${test.fullName}`)
  for (const message of test.failureMessages ?? []) console.log(message.slice(0, 1500))
}
for (const name of failedSteps) console.log(`failed step: ${name}`)

const testsExplainIt = failedTests.some((test) => test.status === 'failed')
const otherSteps = failedSteps.filter((name) => !(testsExplainIt && name.startsWith('tests')))
const failed = failedTests.length + otherSteps.length
console.log(`${tests.length - failedTests.length} passed, ${failed} failed`)
process.exitCode = failed === 0 && tests.length > 0 ? 0 : 1

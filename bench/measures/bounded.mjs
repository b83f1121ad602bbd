import { startSubject } from '../support/subject-process.mjs'
import { takeTurns } from '../support/turns.mjs'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** About 0.2 MB, in as many rows as an event keeps of one list. No two texts are alike. */
const sheet = (page) =>
  times(1000, (row) => ({
    sku: `tea-${row}`,
    note: `${'Packed at 12:00 by ann@shop.test. '.repeat(5)}${page}/${row}`,
  }))

/** Compares the cost of reporting one request with that of an ordinary one. */
function compare({ node, plan }, requests) {
  return takeTurns(Object.keys(requests), plan, async (name) => {
    const subject = await startSubject(node, 'snagline', 'uploads')
    const origin = `http://127.0.0.1:${await subject.call('serve')}`
    const [path, json] = requests[name]
    const headers = { 'content-type': 'application/json' }
    const request = { method: 'POST', headers, body: JSON.stringify(json) }
    const turn = async () => {
      const expected = subject.collector.events + 1
      await (await fetch(origin + path, request)).text()
      await subject.collector.expect(expected)
      return subject.call('costOfReport')
    }
    return { stop: subject.stop, turn }
  })
}

export const hugeBody = (run) =>
  compare(run, {
    snagline: ['/import', { sheets: times(48, sheet) }],
    ordinary: ['/import', { sheets: times(4, sheet) }],
  })

/** The value is pieces of the mark that replaces it, and the body is full of them. */
export function craftedRoute(run) {
  const pieces = times(20, (index) => ['REDACT', 'ED]ED]', 'E'][index % 3])
  const body = { note: 'REDACT/E'.repeat(10_000) }
  return compare(run, {
    snagline: [`/reset/${encodeURIComponent(pieces.join('/'))}`, body],
    ordinary: ['/reset/3f9c2a7be41d58c6', body],
  })
}

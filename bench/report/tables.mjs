import { format, LABELS, ROWS, ratioOf, STORM_MIB, WATCHDOG } from './targets.mjs'

function table(head, rows) {
  if (rows.length === 0) return []
  return [
    [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
  ]
}

function cell(figure) {
  if (!figure) return ''
  const [median, low, high] = [figure.median, figure.low, figure.high].map(format)
  return low === high ? median : `${median} (${low}–${high})`
}

/** A median near its target falls on either side of it from run to run, so the upper quartile decides. */
function verdictOn({ high }, atMost) {
  return `${atMost}: ${high <= atMost ? 'met' : '**missed**'}`
}

function sideBySide(results) {
  const rows = Object.entries(ROWS)
    .filter(([name]) => results[name])
    .map(([name, { title, unit, against, ratio, atMost }]) => {
      const ratios = ratioOf(results[name], ratio)
      const value = ratios.median
      const isKnown = Number.isFinite(value) && value !== 0
      const verdict = atMost && isKnown ? verdictOn(ratios, atMost) : ''
      const figures = Object.keys(LABELS).map((subject) => cell(results[name][subject]))
      return [
        `${title}, ${unit}`,
        ...figures,
        isKnown ? `${cell(ratios)} × ${against}` : '',
        verdict,
      ]
    })
  return table(['Work', ...Object.values(LABELS), 'Ratio', 'Target'], rows)
}

function boundedTable({ hugeBody, craftedRoute }) {
  const rows = [
    ['A 10 MB body, against one of 0.8 MB', hugeBody],
    ['A crafted value of `/reset/:token`, against a usual one', craftedRoute],
  ]
    .filter(([, result]) => result)
    .map(([title, result]) => {
      const ratios = ratioOf(result, (m) => m.snagline / m.ordinary)
      return [title, ...[result.snagline, result.ordinary, ratios].map(cell), verdictOn(ratios, 2)]
    })
  return table(['Reporting one request', 'CPU, ms', 'Ordinary, ms', 'Ratio', 'Target'], rows)
}

function stormTable(storm) {
  const rows = Object.keys(storm?.delivered ?? {}).map((name) => [
    LABELS[name],
    ...[storm.delivered, storm.growth, storm.latency].map((figures) => cell(figures[name])),
    name === 'snagline' ? verdictOn(storm.growth[name], STORM_MIB) : '',
  ])
  return table(
    [
      'Storm',
      'Delivered',
      'Peak growth, MiB',
      'Healthy request, 99th percentile, ms',
      'Target for growth',
    ],
    rows,
  )
}

function watchdogTable(watchdog) {
  const titles = watchdog ? { mib: 'Resident memory, MiB', percent: 'CPU, % of a core' } : {}
  const rows = Object.entries(titles).map(([name, title]) => [
    title,
    cell(watchdog[name]),
    verdictOn(watchdog[name], WATCHDOG[name]),
  ])
  return table(['The watchdog in an idle server', 'Added', 'Target'], rows)
}

function longRuns({ outage, endurance }) {
  const at = (steps, figure) => [0, 1, 4, 9].map((index) => steps[index][figure]).join(', ')
  const rows = [
    ['Errors with the collector down', outage],
    ['Healthy Fastify requests', endurance],
  ]
    .filter(([, result]) => result)
    .map(([title, { steps }]) => [title, at(steps, 'cpu'), at(steps, 'retained'), at(steps, 'rss')])
  const head = [
    'In the 1st, 2nd, 5th and 10th tenth',
    'CPU per item, µs',
    'Retained, MiB',
    'Resident, MiB',
  ]
  return table(head, rows)
}

function outageAccount(outage) {
  if (!outage) return []
  const counts = { spooled: outage.spooled, 'in memory': outage.pending }
  for (const [reason, count] of Object.entries(outage.dropped))
    counts[`counted as ${reason}`] = count
  const parts = Object.entries(counts).map(
    ([what, count]) => `${count.toLocaleString('en')} ${what}`,
  )
  return [`The outage ended with ${parts.join(', ')}.`]
}

function drainTable(runs = []) {
  const rows = runs.map(({ events, consumers, seconds, peak }) =>
    [events, consumers, seconds, (seconds * 1e6) / events, peak].map(format),
  )
  const head = [
    'Events drained from Redis',
    'Consumers',
    'Seconds',
    'Each, µs',
    'Peak resident, MiB',
  ]
  return table(head, rows)
}

/** One Node version's results as Markdown. */
export function tables({ version, results }) {
  return [
    `### Node ${version}`,
    ...sideBySide(results),
    ...boundedTable(results),
    ...stormTable(results.storm),
    ...watchdogTable(results.watchdog),
    ...longRuns(results),
    ...outageAccount(results.outage),
    ...drainTable(results.drain),
  ].join('\n\n')
}

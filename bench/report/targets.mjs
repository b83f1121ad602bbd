import { summarise } from '../support/turns.mjs'

const betterPeer = ({ bugsnag, sentry }) => Math.min(bugsnag ?? Infinity, sentry ?? Infinity)

const OF_PEER = { against: 'the better peer', ratio: (m) => m.snagline / betterPeer(m) }
const OF_SCOPE = { against: 'a bare scope', ratio: (m) => m.snagline / m.scope, atMost: 1.1 }
const OF_NULL_STREAM = { against: 'a null stream', ratio: (m) => m.snagline / m.bare, atMost: 1.3 }
const OF_BUGSNAG_START = {
  against: 'Bugsnag, above bare Node',
  ratio: (m) => (m.snagline - m.bare) / (m.bugsnag - m.bare),
  atMost: 0.5,
}

/** Each side-by-side figure: what it is compared with, and the target if it has one. */
export const ROWS = {
  lone: {
    title: 'Lone error',
    unit: 'µs',
    against: 'the better peer, above a bare POST',
    ratio: (m) => (m.snagline - m.post) / (betterPeer(m) - m.post),
    atMost: 0.25,
  },
  warm: { title: 'Error in a burst', unit: 'µs', ...OF_PEER, atMost: 0.1 },
  uniqueStacks: { title: 'Error whose stack never repeats', unit: 'µs', ...OF_PEER },
  tenfoldMetadata: { title: 'Error with ten times the metadata', unit: 'µs', ...OF_PEER },
  failingRequest: {
    title: 'Failing Express request with a body',
    unit: 'µs',
    ...OF_PEER,
    atMost: 0.25,
  },
  firstError: { title: 'First error of a process', unit: 'ms', ...OF_PEER, atMost: 1 },
  express: { title: 'Healthy request, Express', unit: 'µs', ...OF_SCOPE },
  fastify: { title: 'Healthy request, Fastify', unit: 'µs', ...OF_SCOPE },
  koa: { title: 'Healthy request, Koa', unit: 'µs', ...OF_SCOPE },
  hono: { title: 'Healthy request, Hono', unit: 'µs', ...OF_SCOPE },
  nestExpress: { title: 'Healthy request, Nest on Express', unit: 'µs', ...OF_SCOPE },
  nestFastify: { title: 'Healthy request, Nest on Fastify', unit: 'µs', ...OF_SCOPE },
  logFields: { title: '`logger.info` with fields', unit: 'µs', ...OF_NULL_STREAM },
  logMessage: { title: '`logger.info` with a message only', unit: 'µs', ...OF_NULL_STREAM },
  startByImport: { title: 'Process that starts by import', unit: 'ms', ...OF_BUGSNAG_START },
  startByRequire: { title: 'Process that starts by require', unit: 'ms', ...OF_BUGSNAG_START },
  installedSize: {
    title: 'Installed size',
    unit: 'MB',
    against: 'Bugsnag',
    ratio: (m) => m.snagline / m.bugsnag,
    atMost: 1,
  },
}

export const STORM_MIB = 40
export const WATCHDOG = { mib: 15, percent: 0.2 }

export const LABELS = {
  snagline: 'Snagline',
  bugsnag: 'Bugsnag',
  sentry: 'Sentry',
  post: 'Bare POST',
  scope: 'Bare scope',
  bare: 'No notifier',
}

/** Taken within each round, because the machine's speed drifts from one round to the next. */
export function ratioOf(result, ratio) {
  const subjects = Object.entries(result)
  const inRound = (round) =>
    Object.fromEntries(subjects.map(([name, { samples }]) => [name, samples[round]]))
  return summarise((result.snagline?.samples ?? []).map((_, round) => ratio(inRound(round))))
}

export function format(value) {
  return Number(value.toPrecision(3)).toLocaleString('en')
}

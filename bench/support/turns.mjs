/** The median, and the quartiles as its spread. The samples stay in the order of their rounds. */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (share) => {
    const place = (sorted.length - 1) * share
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
    return Number((below + (above - below) * (place % 1)).toPrecision(4))
  }
  return { median: at(0.5), low: at(0.25), high: at(0.75), samples }
}

/** Each round starts with a different item, so that no subject is always the first. */
export function rotated(items, round) {
  const start = round % items.length
  return [...items.slice(start), ...items.slice(0, start)]
}

/** Takes `rounds` samples of each name in alternation, and summarises them by name. */
export async function alternate(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const name of rotated(names, round)) samples[name].push(await sample(name))
  }
  return samples
}

export function summariseEach(samples, pick = (sample) => sample) {
  const entries = Object.entries(samples)
  return Object.fromEntries(entries.map(([name, each]) => [name, summarise(each.map(pick))]))
}

/** For small differences, which need more samples. */
export function closely(plan) {
  return { ...plan, generations: plan.generations * 2, warmUps: Math.floor(plan.warmUps / 2) }
}

/** For large differences that have no target. */
export function briefly(plan) {
  return { ...plan, generations: Math.ceil(plan.generations / 2), turns: Math.ceil(plan.turns / 2) }
}

/**
 * Warm subjects take turns. They are restarted for each generation, because no two processes are
 * compiled quite alike. `prepare` gives a subject that has a `turn` and a `stop`.
 */
export async function takeTurns(names, { generations, warmUps, turns }, prepare) {
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let generation = 0; generation < generations; generation++) {
    const subjects = {}
    try {
      for (const name of names) subjects[name] = await prepare(name)
      const taken = await alternate(names, warmUps + turns, (name) => subjects[name].turn())
      for (const name of names) samples[name].push(...taken[name].slice(warmUps))
    } finally {
      await Promise.all(Object.values(subjects).map((subject) => subject.stop()))
    }
  }
  return summariseEach(samples)
}

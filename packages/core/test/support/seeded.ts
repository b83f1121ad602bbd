/** Returns a function that picks one of its choices, the same ones in every run. */
export function seeded(seed) {
  let state = seed
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return choices[(state >>> 16) % choices.length]
  }
}

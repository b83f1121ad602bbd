/**
 * Counts the characters that `run` passes over, through patterns, searches, copies and single reads.
 * It cannot see a pattern backtrack, which only a very long text shows.
 */
export function charactersExaminedBy(run: () => unknown): number {
  let count = 0
  const { exec } = RegExp.prototype
  const { charAt, charCodeAt, includes, indexOf, lastIndexOf, slice } = String.prototype
  const counting = (original, costOf) =>
    function (this: string, ...parameters) {
      const result = original.apply(this, parameters)
      count += costOf(result, this, parameters)
      return result
    }
  Object.assign(String.prototype, {
    charAt: counting(charAt, () => 1),
    charCodeAt: counting(charCodeAt, () => 1),
    slice: counting(slice, (part) => part.length),
    includes: counting(includes, (_, text) => text.length),
    indexOf: counting(indexOf, (at, text, [, from = 0]) => (at < 0 ? text.length : at) - from),
    lastIndexOf: counting(lastIndexOf, (at, text, [, from = text.length]) => from - at),
  })
  RegExp.prototype.exec = function (text) {
    const from = this.global || this.sticky ? this.lastIndex : 0
    const match = exec.call(this, text)
    if (match) count += match.index + match[0].length - from
    else count += this.sticky || this.source[0] === '^' ? 1 : text.length - from
    return match
  }
  try {
    run()
  } finally {
    Object.assign(String.prototype, { charAt, charCodeAt, includes, indexOf, lastIndexOf, slice })
    RegExp.prototype.exec = exec
  }
  return count
}

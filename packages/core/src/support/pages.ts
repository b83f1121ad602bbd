/** Some bytes of a page. Unlike a buffer of its own, it shows which others follow it. */
export interface Stretch {
  readonly page: Buffer
  readonly start: number
  end: number
}

const PAGE_BYTES = 16 * 1024

let page: Buffer | undefined
let used = 0

/** Puts a text's bytes right after those of the last one, if they fit there. */
export function writeToPage(text: string): Stretch {
  const size = Buffer.byteLength(text)
  if (!page || used + size > page.length) {
    page = Buffer.allocUnsafeSlow(Math.max(size, PAGE_BYTES))
    used = 0
  }
  const start = used
  used += page.write(text, start)
  return { page, start, end: used }
}

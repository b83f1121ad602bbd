import { read } from './values'

export function parseHttpUrl(value: unknown): URL | undefined {
  const text = read(value, 'href') ?? value
  if (typeof text !== 'string' || !/^\s*https?:\/\//i.test(text)) return undefined
  return URL.canParse(text) ? new URL(text) : undefined
}

/** A request's target may be a whole URL, as it is for a proxy. */
export function pathOfTarget(target: string): string {
  return target.replace(/^\w+:\/\/[^/]*/, '').split('?', 1)[0] as string
}

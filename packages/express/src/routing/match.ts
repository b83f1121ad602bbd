import type { Layer, Params, Path } from './internals'

export interface Match {
  /** The start of the path, which the layer took. */
  text: string
  params: Params
  /** Only the newest routers remember what a mount's path was. */
  pattern: Path | undefined
}

/** A stand-in takes what `match` writes, since the layer itself is serving other requests. */
const standIns = new WeakMap<Layer, Layer>()

export function matchLayer(layer: Layer, path: string): Match | undefined {
  const standIn: Layer = standIns.get(layer) ?? Object.create(layer)
  standIns.set(layer, standIn)
  try {
    const result = standIn.match(path)
    if (!result) return undefined
    const { path: text = '', params } = result === true ? standIn : result
    return { text, params: { ...params }, pattern: result === true ? undefined : result.pattern }
  } catch {
    // A parameter with a malformed escape.
    return undefined
  }
}

import { attempt, pathOfTarget } from '@snagline/core/internal'
import type { Request } from 'express'
import { type App, type Layer, layersOf, type Params, type Path, type Route } from './internals'
import { matchLayer } from './match'
import { mountPattern } from './mount-pattern'
import type { Trail } from './trail'

export interface Location {
  pattern: string | undefined
  /** Those of the route and of every mount above it, as they were in the path. */
  params: Params
}

/** A mount or a route that the path leads to. */
interface Stop {
  route?: Route
  /** The text that the mounts so far have taken, and their pattern. */
  baseUrl: string
  basePattern: string
  params: Params
}

interface Search {
  /** Those that the request has entered. */
  apps: App[]
  isWanted(route: Route): boolean
}

const ROOT: Stop = { baseUrl: '', basePattern: '', params: {} }
/** A router may be mounted inside itself. */
const MAX_DEPTH = 16

/** Finds a request's route pattern by walking the routers again, which is done only to report. */
export function locate(trail: Trail, req: Pick<Request, 'method' | 'baseUrl' | 'url'>): Location {
  const { entered } = trail
  // Once the outermost router is done, there is no `baseUrl`.
  const { baseUrl = '', url } = entered ?? req
  const path = pathOf(baseUrl + url)
  const apps = [...new Set(trail.apps.flatMap(lineageOf))]
  const mounts: Stop[] = []

  // An error in early middleware is named after the route that the request was heading for.
  const isWanted = (route: Route): boolean =>
    entered ? route === entered.route : accepts(route, req.method)
  for (const stop of walk(apps[0] ?? {}, path, ROOT, { apps, isWanted }, [])) {
    if (stop.route) return { pattern: join(stop.basePattern, stop.route.path), params: stop.params }
    mounts.push(stop)
  }
  return beyondReach(trail, path, mounts)
}

/** No route matches, or its router is called by a function that the walk cannot see into. */
function beyondReach({ entered, allParams }: Trail, path: string, mounts: Stop[]): Location {
  const taken = entered?.baseUrl ?? path
  const mount = mounts
    .filter(({ baseUrl }) => taken.startsWith(baseUrl))
    .reduce((best, each) => (each.baseUrl.length > best.baseUrl.length ? each : best), ROOT)
  const params = Object.assign({}, ...allParams, mount.params)
  const rest = taken.slice(mount.baseUrl.length)
  if (!entered) return { pattern: mount === ROOT ? undefined : mount.basePattern + rest, params }
  return { pattern: join(mount.basePattern + (rest && '/*'), entered.route.path), params }
}

function* walk(
  router: object,
  path: string,
  above: Stop,
  search: Search,
  within: object[],
): Generator<Stop> {
  if (within.length > MAX_DEPTH) return
  for (const layer of layersOf(router)) {
    if (layer.route ? !search.isWanted(layer.route) : isGlobalMiddleware(layer)) continue
    const match = matchLayer(layer, path)
    if (!match) continue
    const params = { ...above.params, ...match.params }
    if (layer.route) {
      yield { baseUrl: above.baseUrl, basePattern: above.basePattern, route: layer.route, params }
      continue
    }
    const text = match.text.replace(/\/$/, '')
    const basePattern = above.basePattern + mountPattern(layer, match)
    const mount = { baseUrl: above.baseUrl + text, basePattern, params }
    yield mount
    const inner =
      layer.name === 'mounted_app'
        ? search.apps.filter((app) => app.parent === router)
        : [layer.handle]
    for (const each of inner) {
      if (text === '' && within.includes(each)) continue
      yield* walk(each, path.slice(text.length) || '/', mount, search, [...within, each])
    }
  }
}

/** Most layers are such: they take nothing of the path, and lead nowhere. */
function isGlobalMiddleware({ slash, regexp, name, handle }: Layer): boolean {
  const takesNothing = slash || regexp?.fast_slash
  return Boolean(takesNothing) && name !== 'mounted_app' && layersOf(handle).length === 0
}

/** The application and those that it is mounted in, outermost first. */
function lineageOf(app: App | undefined): App[] {
  return app ? [...lineageOf(app.parent), app] : []
}

function pathOf(target: string): string {
  const path = pathOfTarget(target)
  return path.includes('%') ? path.replace(/[^/]+/g, decodable) : path
}

/** A router refuses a malformed escape, but its pattern still tells which segments are secrets. */
function decodable(segment: string): string {
  return attempt(() => decodeURIComponent(segment)) ? segment : segment.replaceAll('%', '%25')
}

function accepts({ methods }: Route, method: string): boolean {
  return Boolean(
    methods._all || methods[method.toLowerCase()] || (method === 'HEAD' && methods.get),
  )
}

function join(basePattern: string, path: Path): string {
  if (Array.isArray(path)) return path.map((each) => join(basePattern, each)).join(',')
  return basePattern && path === '/' ? basePattern : basePattern + String(path)
}

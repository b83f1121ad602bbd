import type { Request } from 'express'
import type { App, Params, Route } from './internals'

const LAST_STEP = Symbol.for('snagline.express.step')

/** What the routers knew on the way in, and undo on the way out to an error handler. */
export interface Trail {
  /** Each value that `req.params` has had. */
  allParams: Params[]
  /** A sub-application cannot be reached from its parent, so each is noted when it is entered. */
  apps: App[]
  /** The last route to be entered, and where the request stood then. */
  entered: { route: Route; baseUrl: string; url: string } | undefined
}

/** Where a request stood when it was given `params`. A trail is made of these only when needed. */
class Step {
  readonly app: App
  readonly route: Route | undefined
  readonly baseUrl: string
  readonly url: string

  constructor(
    req: Request,
    readonly params: Params,
    readonly previous: Step | undefined,
  ) {
    this.app = req.app
    this.route = req.route
    this.baseUrl = req.baseUrl ?? ''
    this.url = req.url
  }
}

/** Its step is `null` while no router has met it. */
type Followed = Request & { [LAST_STEP]?: Step | null }

/** A router sets `params` for each layer that it enters, after `route` and before any callback. */
const paramsAccessor: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Followed): Params | undefined {
    return this[LAST_STEP]?.params
  },
  set(this: Followed, params: Params): void {
    this[LAST_STEP] = new Step(this, params, this[LAST_STEP] ?? undefined)
  },
}

export function isFollowed(req: Followed): boolean {
  return req[LAST_STEP] !== undefined
}

export function followRouting(req: Followed): void {
  req[LAST_STEP] = req.params ? lastStepOf(req) : null
  Object.defineProperty(req, 'params', paramsAccessor)
}

export function trailOf(req: Request): Trail {
  const steps: Step[] = []
  for (let step: Step | undefined = lastStepOf(req); step; step = step.previous) steps.push(step)
  const trail: Trail = { allParams: [], apps: [], entered: undefined }
  for (const { params, app, route, baseUrl, url } of steps.reverse()) {
    trail.allParams.push(params)
    if (app !== trail.apps.at(-1)) trail.apps.push(app)
    if (route && route !== trail.entered?.route) trail.entered = { route, baseUrl, url }
  }
  return trail
}

/** For a request that was not followed, what it shows now. */
function lastStepOf(req: Followed): Step {
  return req[LAST_STEP] ?? new Step(req, req.params, undefined)
}

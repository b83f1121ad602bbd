import type { IncomingMessage, ServerResponse } from 'node:http'
import type { RequestTracker } from '@snagline/core'
import {
  defaultTracker,
  followServers,
  loadedModules,
  loadedVersion,
  readPath,
} from '@snagline/core/internal'
import { nextResolver } from './next-resolver'

interface Server {
  handleRequestImpl(
    request: { originalRequest?: IncomingMessage },
    response: { originalResponse?: ServerResponse },
    ...rest: unknown[]
  ): unknown
}

const SERVER_FILE = /[\\/]next[\\/]dist[\\/].*[\\/](?:next-server|server\.runtime\.prod)\.js$/
const ASSET = /\/_next\/(?:static\/|image\?)/

export const currentTracker: () => RequestTracker | undefined = defaultTracker(() => {
  const next = loadedVersion(SERVER_FILE, () => true, 'next/package.json')
  return {
    framework: 'Next.js',
    runtimeVersions: next ? { next } : undefined,
    resolver: nextResolver,
  }
})

/** Gives each request a scope and a session. */
export function followRequests(): true {
  followServers((request) => (ASSET.test(request.url ?? '') ? undefined : currentTracker()))
  for (const [, exports] of loadedModules(SERVER_FILE)) {
    followEarlyRequests(readPath(exports, 'default', 'prototype') as Server | undefined)
  }
  return true
}

/**
 * Next.js accepts requests before it loads instrumentation.ts, and lets them wait. They have passed
 * Node's channel by then, but not this method.
 */
function followEarlyRequests(server: Server | undefined): void {
  const handle = server?.handleRequestImpl
  if (!server || typeof handle !== 'function') return
  server.handleRequestImpl = function (request, response, ...rest) {
    const proceed = (): unknown => handle.call(this, request, response, ...rest)
    const [{ originalRequest }, { originalResponse }] = [request, response]
    const tracker = originalRequest && !ASSET.test(originalRequest.url ?? '') && currentTracker()
    return tracker ? tracker.run(originalRequest, originalResponse, proceed) : proceed()
  }
}

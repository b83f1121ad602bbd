import { once } from 'node:events'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Client } from '@snagline/core'
import { FakeTransport } from '@snagline/testing'
import { afterAll, expect, onTestFinished } from 'vitest'

export const apiKey = '0123456789abcdef0123456789abcdef'
export const PLATFORMS = ['express', 'fastify'] as const

export type Kit = Awaited<ReturnType<typeof loadKit>>

/**
 * Loads the Nest of the package that a test file is in. A workspace link would lead
 * @snagline/nest to the Nest that it is built with, so a copy is installed beside this one.
 */
export async function loadKit(testUrl: string) {
  const root = fileURLToPath(new URL('..', testUrl))
  const require = createRequire(testUrl)
  const project = mkdtempSync(join(root, '.project-'))
  afterAll(() => rmSync(project, { recursive: true, force: true }))
  const built = dirname(require.resolve('@snagline/nest/package.json'))
  const copy = join(project, 'node_modules/@snagline/nest')
  for (const part of ['package.json', 'dist']) {
    cpSync(join(built, part), join(copy, part), { recursive: true })
  }

  require('reflect-metadata')
  const common = require('@nestjs/common')
  const core = require('@nestjs/core')
  const snagline = await import(pathToFileURL(join(copy, 'dist/index.mjs')).href)
  const version: string = require('@nestjs/core/package.json').version
  const major = Number(/nest-(\d+)/.exec(root.split(/[\\/]/).at(-2) as string)?.[1])

  function moduleOf(metadata: object) {
    @common.Module(metadata)
    class AppModule {}
    return AppModule
  }

  function adapterFor(platform: string) {
    return platform === 'fastify'
      ? new (require('@nestjs/platform-fastify').FastifyAdapter)({ forceCloseConnections: true })
      : new (require('@nestjs/platform-express').ExpressAdapter)()
  }

  /** Serves a module on loopback until the test ends. */
  async function serve(module: unknown, platform = 'express', prepare = (_app): unknown => 0) {
    const options = { logger: false, abortOnError: false, forceCloseConnections: true }
    const app = await core.NestFactory.create(module, adapterFor(platform), options)
    await prepare(app)
    await app.listen(0, '127.0.0.1')
    const close = onlyOnce(() => app.close())
    onTestFinished(close)
    return { app, close, url: `http://127.0.0.1:${app.getHttpServer().address().port}` }
  }

  return { require, root, common, core, snagline, version, major, moduleOf, adapterFor, serve }
}

function onlyOnce(fn: () => Promise<void>) {
  let result: Promise<void> | undefined
  return () => {
    result ??= fn()
    return result
  }
}

/** A client whose events stay in this process. */
export function watch(options = {}) {
  const transport = new FakeTransport()
  const client = Client.make({ apiKey, transport, ...options })
  onTestFinished(async () => {
    await client.close()
    expect(transport.problems).toEqual([])
  })

  /** Everything reported so far, so that a count of it also shows what was not reported. */
  async function events() {
    await client.flush()
    // biome-ignore lint/suspicious/noExplicitAny: tests reach into tabs of any shape
    return transport.events as any[]
  }

  const messages = async () => (await events()).map((event) => event.exceptions[0].message)
  return { client, transport, events, messages }
}

/** For a server that cannot be told to choose its own port. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as { port: number }
  await once(server.close(), 'close')
  return port
}

export function post(url: string, body: unknown) {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
}

export function raise(thrown: unknown): never {
  throw thrown
}

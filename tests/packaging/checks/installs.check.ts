import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startCollector } from '@snagline/testing'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import {
  gitUrlOfSnapshot,
  installConsumer,
  packAll,
  run,
  succeed,
  tarballOf,
} from '../support/install'
import { asBundled, entryPoints, manifestIn, packages, root } from '../support/workspace.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'snagline-install-'))
const projectOf = (way: string) => join(scratch, way)
const tool = (name: string) => join(root, 'tests/packaging/node_modules/.bin', name)
const node = process.execPath

const WAYS = [
  { way: 'tarballs', rename: (text: string) => text },
  { way: 'git', rename: asBundled },
]

beforeAll(async () => {
  const sources = {
    tarballs: await packAll(scratch),
    git: [await gitUrlOfSnapshot(join(scratch, 'snagline.git'))],
  }
  await Promise.all(
    WAYS.map(({ way, rename }) => installConsumer(projectOf(way), sources[way], rename)),
  )
  // Packs what npm made of the repository, so that it is checked like the other tarballs.
  await succeed(join(projectOf('git'), 'node_modules'), [
    'tar',
    '-czf',
    tarballOf('git', scratch),
    '--exclude=node_modules',
    'snagline',
  ])
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** A collector, and an environment that leads nowhere else. */
async function collect() {
  const collector = await startCollector()
  onTestFinished(async () => {
    await collector.close()
    expect(collector.problems).toEqual([])
  })
  const env = {
    PATH: process.env.PATH,
    TMPDIR: mkdtempSync(join(scratch, 'tmp-')),
    BUGSNAG_API_KEY: '0123456789abcdef0123456789abcdef',
    BUGSNAG_ENDPOINT: collector.endpoints.notify,
    BUGSNAG_SESSION_ENDPOINT: collector.endpoints.sessions,
    BUGSNAG_BUILD_ENDPOINT: collector.endpoints.build,
  }
  const messages = () => collector.events.map((event) => event.exceptions[0].message).sort()
  return { collector, env, messages }
}

describe.each([...packages.map(({ name }) => name), 'git'])('the %s tarball', (name) => {
  const tarball = tarballOf(name, scratch)

  test('passes publint', async () => {
    const { code, output } = await run(scratch, [tool('publint'), 'run', tarball, '--strict'])
    expect(code, output).toBe(0)
  })

  test('has the right types under node10, node16 and bundler resolution', async () => {
    const words = [
      tool('attw'),
      tarball,
      '--profile',
      'strict',
      '--no-definitely-typed',
      '--format',
      'ascii',
    ]
    // The drop-in's plugins declare a default export, as Bugsnag's do, so that the same code compiles.
    if (['bugsnag', 'git'].includes(name)) words.push('--ignore-rules', 'missing-export-equals')
    const { code, output } = await run(scratch, words)
    expect(code, output).toBe(0)
  })

  test('holds the build, a README and the licence, and nothing else', async () => {
    const files = (await succeed(scratch, ['tar', '-tzf', tarball])).trim().split('\n')
    const top = new Set(
      files.map((file) => file.split('/')[1]).filter((each) => each && each !== 'bin'),
    )
    expect([...top].sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
  })
})

describe.each(WAYS)('installed from $way', ({ way, rename }) => {
  const project = projectOf(way)
  const bin = (name: string) => join(project, 'node_modules/.bin', name)
  const libraries = entryPoints
    .map(({ specifier }) => specifier)
    .filter((specifier) => way === 'tarballs' || !/\/(cli|internal)$/.test(specifier))

  test.each(['import', 'require'])(
    'every entry point loads through %s, with all its exports',
    async (how) => {
      const { env } = await collect()
      // Without this flag a `require` of an ES module would pass here, and fail under Jest.
      const words = [node, '--no-experimental-require-module', 'list-exports.cjs', how]
      const listed = JSON.parse(await succeed(project, [...words, ...libraries.map(rename)], env))

      for (const { specifier, built } of entryPoints.filter((each) =>
        libraries.includes(each.specifier),
      )) {
        const isForEffect = specifier.endsWith('/register')
        const loaded = isForEffect ? {} : await import(built)
        // As in Bugsnag's packages, `require` gives the default export.
        const given = how === 'require' && specifier.includes('/bugsnag') ? loaded.default : loaded
        expect(listed[rename(specifier)], specifier).toEqual(Object.keys(given).sort())
      }
    },
  )

  test.each(['@snagline/core', '@snagline/logger', '@snagline/testing'])(
    '%s loads no other library',
    async (specifier) => {
      const script = `require('${rename(specifier)}'); console.log(Object.keys(require.cache).join('\\n'))`
      const loaded = (await succeed(project, [node, '-e', script], {})).trim().split('\n')
      expect(loaded.filter((file) => !/node_modules\/@?snagline\//.test(file))).toEqual([])
    },
  )

  test('an Express error reaches the collector', async () => {
    const { collector, env } = await collect()
    await succeed(project, [node, 'express.mjs'], env)
    expect(collector.events).toMatchObject([
      {
        unhandled: true,
        context: 'GET /orders/:id',
        user: { id: '42' },
        exceptions: [{ message: 'Express failed' }],
      },
    ])
  })

  test("a program for Bugsnag's SDK runs on the drop-in package", async () => {
    const { env, messages } = await collect()
    const { code, output } = await run(project, [node, 'drop-in.cjs'], env)
    expect([code, messages()], output).toEqual([3, ['requestHandler']])
  })

  test('errors of Koa, Hono, Lambda and winston reach the collector', async () => {
    const { env, messages } = await collect()
    await succeed(project, [node, 'adapters.mjs'], env)
    expect(messages()).toEqual(['Hono failed', 'Koa failed', 'Lambda failed', 'winston failed'])
  })

  test('both module formats share one default client and one scope', async () => {
    const { collector, env } = await collect()
    const copiesOfCore = way === 'git' ? '2' : '1'
    await succeed(project, [node, 'both-formats.mjs', copiesOfCore], env)
    expect(collector.events).toMatchObject([
      { context: 'mixed', user: { id: '42' }, breadcrumbs: [{ name: 'From require' }] },
    ])
  })

  test.each(['node16', 'node10', 'bundler'])(
    'the types hold under %s resolution',
    async (resolution) => {
      const module = { node16: 'node16', node10: 'commonjs', bundler: 'esnext' }[
        resolution
      ] as string
      const words = [bin('tsc'), '--module', module, '--moduleResolution', resolution]
      // The declarations themselves need checking only once.
      if (resolution !== 'node16') words.push('--skipLibCheck')
      const { code, output } = await run(project, words)
      expect(code, output).toBe(0)
    },
  )

  test('a CommonJS Nest project passes under Jest', async () => {
    const { env, messages } = await collect()
    await succeed(project, [bin('jest'), '--runInBand'], env)
    expect(messages()).toEqual(['Nest failed'])
  })

  test.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ] as const)(
    'an esbuild bundle in %s delivers at process.exit, far from node_modules',
    async (format, extension) => {
      const { env, messages } = await collect()
      const folder = join(scratch, `${way}-${format}`)
      mkdirSync(folder)
      const bundle = (name: string, banner = '') =>
        build({
          entryPoints: [join(project, `${name}.mjs`)],
          outfile: join(folder, `${name}.${extension}`),
          bundle: true,
          minify: true,
          platform: 'node',
          format,
          banner: { js: banner },
          // Nest loads these only if the application has them.
          external: [
            '@nestjs/microservices',
            '@nestjs/websockets',
            'class-transformer',
            'class-validator',
          ],
          logLevel: 'error',
        })
      // The frameworks need `require` in an ES module. Snagline alone must do without.
      const giveRequire =
        "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);"
      await bundle('exit')
      await bundle('frameworks', format === 'esm' ? giveRequire : '')

      const exit = await run(folder, [node, `exit.${extension}`], env)
      expect(exit.code, exit.output).toBe(3)
      await succeed(folder, [node, `frameworks.${extension}`], env)
      expect(messages()).toEqual([
        'Express failed',
        'Fastify failed',
        'Last words',
        'Nest failed',
        'pino failed',
      ])
    },
  )

  test('pino finds the transport by name', async () => {
    const { env, messages } = await collect()
    await succeed(project, [node, 'transport.cjs'], env)
    expect(messages()).toEqual(['No database'])
  })

  test.each(['--import', '--require'])('register reports a crash through %s', async (flag) => {
    const { env, messages } = await collect()
    const { code } = await run(
      project,
      [node, flag, rename('@snagline/core/register'), 'crash.cjs'],
      env,
    )
    expect([code, messages()]).toEqual([1, ['Crashed']])
  })

  test('the command knows its version, sends a test event and reports a deploy', async () => {
    const { collector, env } = await collect()
    expect(await succeed(project, [bin('snagline'), '--version'], env)).toContain(
      manifestIn(root).version,
    )
    await succeed(project, [bin('snagline'), 'test'], env)
    await succeed(project, [bin('snagline'), 'deploy', '--app-version', '1.2.3'], env)
    expect(collector.events).toHaveLength(1)
    expect(collector.builds).toMatchObject([{ appVersion: '1.2.3' }])
  })

  test('nothing else of the workspace comes with it', () => {
    const scope = join(project, 'node_modules/@snagline')
    const installed = existsSync(scope) ? readdirSync(scope) : []
    expect(installed).toEqual(way === 'git' ? [] : packages.map(({ name }) => name))
    expect(existsSync(join(project, 'node_modules/tsdown'))).toBe(false)
  })
})

// Builds `snagline`, the one package that an install by git URL gives, from all packages' sources.
// That install has only the root's own dependencies, so it cannot use the packages' builds.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { defaultAsModule } from './default-as-module.mjs'
import { shareTypes } from './share-types.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const packages = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'package.json')),
)
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const sourceOf = (name, file = 'index') => join(root, 'packages', name, 'src', `${file}.ts`)

/** `./logger/transport` is a package and a file in it. A subpath that names no package is core's. */
function entryOf(subpath) {
  const [, first = 'index', file] = subpath.split('/')
  if (!packages.includes(first)) return [first, sourceOf('core', first)]
  return [subpath.slice('./'.length), sourceOf(first, file)]
}

async function generateSources() {
  for (const name of packages) {
    const folder = join(root, 'packages', name, 'scripts')
    const scripts = existsSync(folder) ? readdirSync(folder) : []
    for (const script of scripts.filter((each) => each.startsWith('embed-'))) {
      await import(pathToFileURL(join(folder, script)).href)
    }
  }
}

async function bundle() {
  const { build } = await import('tsdown')
  const subpaths = Object.keys(manifest.exports).filter((each) => each !== './package.json')
  const common = {
    config: false,
    cwd: root,
    tsconfig: 'tsconfig.bundle.json',
    platform: 'node',
    target: 'node20.19',
    fixedExtension: true,
    logLevel: 'error',
  }
  const entry = Object.fromEntries(subpaths.map(entryOf))
  const forEdge = { edge: sourceOf('core', 'edge'), 'next/edge': sourceOf('next', 'edge') }
  await build({
    ...common,
    entry: { ...entry, ...forEdge, bin: sourceOf('cli', 'bin') },
    format: 'esm',
    dts: false,
  })
  await build({ ...common, entry, format: 'cjs', dts: true, cjsDefault: false, clean: false })
  for (const name of Object.keys(entry)) {
    const finish = name.startsWith('bugsnag') ? defaultAsModule : shareTypes
    finish(join(root, 'dist', name))
  }
}

// pnpm runs `prepare` on each install of the workspace, which has no use for the bundle.
const isWorkspaceInstall =
  process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'node_modules/.pnpm'))

if (!isWorkspaceInstall) {
  await generateSources()
  await bundle()
}

// The exit worker ships as a string, so that it still starts after an application's bundler has
// moved or renamed every file of this package.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const inExitFolder = (name) =>
  fileURLToPath(new URL(`../src/process/exit/${name}`, import.meta.url))

const { outputFiles } = buildSync({
  entryPoints: [inExitFolder('exit-worker.ts')],
  bundle: true,
  minify: true,
  format: 'iife',
  platform: 'node',
  target: 'node20.19',
  write: false,
})

writeFileSync(
  inExitFolder('exit-worker.generated.ts'),
  `export const EXIT_WORKER_SOURCE: string = ${JSON.stringify(outputFiles[0].text)}\n`,
)

import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'

const require = createRequire(import.meta.url)

let PrismaClient: ReturnType<typeof generate>

/** Generates the client of `prisma/schema.prisma`, as an application's build does. */
function generate() {
  execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate'], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    stdio: 'pipe',
    // Generating needs no schema engine, but Prisma downloads one unless a file is named.
    env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  })
  return require('@prisma/client').PrismaClient
}

export function openPrisma(url: string, options = {}) {
  PrismaClient ??= generate()
  return new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 1 }), ...options })
}

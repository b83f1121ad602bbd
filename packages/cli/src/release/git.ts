import { spawnSync } from 'node:child_process'

export interface Checkout {
  repository?: string
  revision?: string
  builder?: string
}

const NAMES_A_HOST = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?[\w-]+(?:\.[\w-]+)+[:/]/i

/** Empty outside a checkout, and where git is not installed. */
export function readCheckout(folder: string): Checkout {
  const git = (...words: string[]): string | undefined => {
    const { status, stdout } = spawnSync('git', words, { cwd: folder, timeout: 10_000 })
    return (status === 0 && stdout.toString().trim()) || undefined
  }
  const remotes = git('remote')?.split(/\r?\n/) ?? []
  const remote = remotes.includes('origin') ? 'origin' : remotes[0]
  return {
    repository:
      remote &&
      addressOf(
        git('config', '--get-all', `remote.${remote}.url`)?.split(/\r?\n/)[0],
        git('remote', 'get-url', '--', remote),
      ),
    revision: git('rev-parse', '--verify', 'HEAD'),
    builder: git('config', 'user.name'),
  }
}

/** Git's `insteadOf` expands a shorthand such as `work:`, but may also lead from a host to its mirror. */
function addressOf(
  configured: string | undefined,
  rewritten: string | undefined,
): string | undefined {
  return configured && NAMES_A_HOST.test(configured) ? configured : rewritten
}

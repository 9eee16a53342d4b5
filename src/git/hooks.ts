import { accessSync, constants } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Repository } from './repository.js'

/** The folder in which git looks for hooks, and the git folder that all work trees share. */
export async function readHookFolders({ git }: Repository): Promise<{ hooks: string; commonDir: string }> {
  const questions = ['--git-common-dir', '--git-path', 'hooks']
  const paths = await git.text(['rev-parse', '--path-format=absolute', ...questions])
  const [commonDir = '', hooks = ''] = paths.split('\n').map(path => resolve(path))
  return { hooks, commonDir }
}

export type Hook = (args: readonly string[], input?: string) => Promise<{ passed: boolean; output: string }>

/** `git hook run` came with git 2.36. An alias also starts a program through git's own shell, on Windows too. */
const RUN_PROGRAM = ['-c', 'alias.gitwise-hook=!exec 1>&2']

/** The hook of this name, or null where git would run none. */
export async function findHook(repository: Repository, name: string): Promise<Hook | null> {
  const path = join((await readHookFolders(repository)).hooks, name)
  try {
    accessSync(path, constants.X_OK)
  } catch {
    return null
  }
  // `GIT_EDITOR=:` is how git tells a hook that no editor will open.
  const git = repository.userGit.with({ options: RUN_PROGRAM, env: { GIT_EDITOR: ':' } })
  return async (args, input = '') => {
    const { status, stderr } = await git.attempt(['gitwise-hook', path, ...args], input)
    return { passed: status === 0, output: stderr }
  }
}

import type { Cleanup } from '../message/cleanup.js'
import { Git, type GitSetup } from './git.js'
import { readGitConfig } from './settings.js'

/** How git will clean up the message of the commit that is being made in `cwd`. */
export async function readCleanup({ cwd, env }: Pick<GitSetup, 'cwd' | 'env'>): Promise<Cleanup> {
  const settings = await readGitConfig(
    { git: new Git({ cwd, env, blocking: true }) },
    String.raw`^(core\.comment(char|string)|commit\.cleanup)$`,
  )
  return {
    marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
    mode: settings.get('commit.cleanup'),
    // This is how git tells its hooks that it opens no editor.
    withoutEditor: env.GIT_EDITOR === ':',
  }
}

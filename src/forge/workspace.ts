import { existsSync, realpathSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { findCheckout } from '../git/checkout.js'
import { readTypeAt } from '../git/contents.js'
import type { Repository } from '../git/repository.js'
import { UsageError } from '../util/errors.js'
import { withAncestors } from '../util/folders.js'
import { quote } from '../util/text.js'
import type { CiRun } from './run.js'

/** What lies in the job's folder. */
export interface Workspace {
  /** Null where nothing is checked out, or git cannot use it. */
  checkout: Repository | null
  /** The top of the checkout, or else the workspace. */
  root: string
  /** The working directory, from `root` and with forward slashes. Empty for the root itself. */
  folder: string
}

/** `directory` need not exist: without a checkout it is only a path in the commit. */
export async function openWorkspace({ workspace, env }: CiRun, directory: string): Promise<Workspace> {
  const wanted = resolve(workspace, directory)
  const existing = withAncestors(wanted).find(path => existsSync(path)) ?? workspace
  const cwd = realpathSync(existing)
  const top = existsSync(workspace) ? realpathSync(workspace) : workspace
  const checkout = await findCheckout(cwd, top, env)
  const root = checkout?.root ?? top
  const folder = relative(root, join(cwd, relative(existing, wanted))).replaceAll(sep, '/')
  return { checkout, root, folder }
}

/** A misspelt working directory would otherwise go on under the wrong config. */
export async function requireFolder(
  { root, folder }: Workspace,
  repository: Repository,
  commit: string,
): Promise<void> {
  if (folder === '' || existsSync(join(root, folder))) return
  if ((await readTypeAt(repository, commit, folder)) === 'tree') return
  throw new UsageError(
    `The input \`working-directory\` names ${quote(folder, 200)}, which is neither in the workspace nor in the commit. Correct the path.`,
  )
}

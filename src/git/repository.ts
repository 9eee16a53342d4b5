import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CannotError } from '../util/errors.js'
import { LIMITS } from '../util/limits.js'
import { quote } from '../util/text.js'
import { Git, gitFailure, OLDEST_GIT, type Env, type GitSetup } from './git.js'

export interface Repository {
  /** For reading. Replace refs, grafts and the user's language do not change its answers. */
  git: Git
  /** For commands that change something or run hooks: git exactly as the user has set it up. */
  userGit: Git
  /** The top of the work tree. A bare repository has none. */
  root: string | null
  gitDir: string
  shallow: boolean
  /** A repository that holds no blobs of its own fetches these in one batch before they are read. */
  fetchBlobs?: (ids: readonly string[]) => Promise<void>
  /** The same for trees. It is given commits, and fetches every folder of each. */
  fetchTrees?: (commits: readonly string[]) => Promise<void>
}

/** With either of these, a missing object is an error and not a visit to the network. */
export const OFFLINE: Env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }

/** The repository that holds `setup.cwd`, or null outside any. */
export async function findRepository(setup: GitSetup): Promise<Repository | null> {
  const args = [
    'rev-parse',
    '--path-format=absolute',
    '--is-shallow-repository',
    '--is-inside-work-tree',
    '--show-cdup',
    '--absolute-git-dir',
  ]
  const result = await new Git(setup).with({ env: { LC_ALL: 'C' }, readOnly: true }).attempt(args)
  if (result.status !== 0) {
    if (result.stderr.includes('not a git repository')) return null
    if (result.stderr.includes('dubious ownership'))
      throw new CannotError(
        `Another user owns the repository at ${quote(setup.cwd, 200)}. If you trust it, add it to git's \`safe.directory\` setting.`,
      )
    throw gitFailure(args, result)
  }
  const [shallow, inWorkTree, ...rest] = result.stdout.toString().replace(/\n$/, '').split('\n')
  // An older git prints back the option that it does not know.
  if (shallow !== 'true' && shallow !== 'false')
    throw new CannotError(`This git is too old. Install git ${OLDEST_GIT} or later.`)
  const root = inWorkTree === 'true' ? resolve(realpathSync(setup.cwd), rest.shift() ?? '') : null
  const gitDir = resolve(rest.at(-1) ?? '')
  // A hook is given paths that are relative to the folder it starts in.
  const located = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'].flatMap(name => {
    const path = setup.env[name]
    return path ? [[name, resolve(setup.cwd, path)] as const] : []
  })
  const userGit = new Git(setup).with({ cwd: root ?? setup.cwd, env: Object.fromEntries(located) })
  const git = userGit.with({
    readOnly: true,
    options: ['-c', 'core.quotePath=false', '-c', `core.bigFileThreshold=${LIMITS.diffFileBytes}`],
    env: {
      LC_ALL: 'C',
      GIT_NO_REPLACE_OBJECTS: '1',
      GIT_GRAFT_FILE: join(gitDir, 'gitwise-no-grafts'),
      GIT_OPTIONAL_LOCKS: '0',
      GIT_DIFF_OPTS: undefined,
      // Otherwise git writes to a pipe after every commit.
      GIT_FLUSH: '0',
    },
  })
  return { git, userGit, root, gitDir, shallow: shallow === 'true' }
}

/** One of git's own notes, such as FETCH_HEAD. Null where there is none. */
export function readGitFile({ gitDir }: Repository, name: string): string | null {
  const path = join(gitDir, name)
  return existsSync(path) ? readFileSync(path, 'utf8') : null
}

/** `what` says what the missing history prevents. */
export function shallowError(what: string): CannotError {
  return new CannotError(
    `This clone is shallow, so ${what}. Run \`git fetch --unshallow --tags\`, or clone with the full history.`,
  )
}

export function outsideRepository(folder: string): CannotError {
  return new CannotError(
    `${quote(folder, 200)} is not in a git repository. Run this inside one, or name one with \`-C DIR\`.`,
  )
}

export async function openRepository(setup: GitSetup): Promise<Repository> {
  const repository = await findRepository(setup)
  if (repository) return repository
  throw outsideRepository(setup.cwd)
}

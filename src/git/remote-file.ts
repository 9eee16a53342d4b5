import { resolve } from 'node:path'
import { readConnectionSettings } from './checkout.js'
import { bareIn, FetchError, online, withSettings, type Remote } from './fetch.js'
import type { Env, Git } from './git.js'
import { readGitFile, type Repository } from './repository.js'
import { withScratchFolder } from './scratch.js'

const STALL_SECONDS = '10'

interface Wanted {
  url: string
  ref: string
  path: string
}

function fetchFile({ url, ref, path }: Wanted, env: Env, connect: (git: Git) => Git): Promise<Buffer | null> {
  return withScratchFolder(async folder => {
    const git = bareIn(folder, env)
    await git.bytes(['init', '--quiet', '--bare', '--template='], '')
    const options = ['--quiet', '--depth=1', '--no-tags', '--no-recurse-submodules', '--no-auto-gc']
    const fetched = await connect(git).attempt(['fetch', ...options, '--', url, ref], '')
    if (fetched.status !== 0) throw new FetchError(fetched)
    const { status, stdout } = await git.attempt(['cat-file', 'blob', `FETCH_HEAD:${path}`], '')
    return status === 0 ? stdout : null
  })
}

/** One file of another repository, fetched with the remote's credential alone. Null where the ref has no such file. */
export function fetchFileFrom(remote: Remote, ref: string, path: string, env: Env): Promise<Buffer | null> {
  return fetchFile({ url: remote.url, ref, path }, env, git => online(git, remote))
}

/** The same with the access that git has in the user's clone. It asks for no password. */
export async function fetchFileAsUser(repository: Repository, wanted: Wanted): Promise<Buffer | null> {
  const settings = await readConnectionSettings(repository)
  const patience = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', STALL_SECONDS],
  ]
  return fetchFile(wanted, repository.git.setup.env, scratch =>
    withSettings(scratch, [...patience, ...settings]).with({ env: { GIT_TERMINAL_PROMPT: '0' } }),
  )
}

/** Where git fetches `origin` from. Null where there is no such remote. */
export async function readOriginUrl({ git }: Repository): Promise<string | null> {
  const { status, stdout } = await git.attempt(['remote', 'get-url', 'origin'])
  if (status !== 0) return null
  const url = stdout.toString().trim()
  return url.includes(':') ? url : resolve(git.setup.cwd, url)
}

/** The git folder that all work trees share. A hook has no time to ask git. */
export function commonDirOf(repository: Repository): string {
  return resolve(repository.gitDir, readGitFile(repository, 'commondir')?.trim() ?? '.')
}

import { Git, type Env, type GitResult } from './git.js'
import { asLines } from './records.js'
import { OFFLINE, openRepository, type Repository } from './repository.js'

export interface Remote {
  url: string
  /** The value of the Authorization header. */
  authorization: string | null
  stallSeconds: number
}

/** Git's words for each fault. Whatever else goes wrong is taken for a broken connection or server. */
const FAULTS = [
  ['gone', /not our ref|couldn't find remote ref|unadvertised object/],
  ['refused', /could not read Username|Authentication failed|' not found|(?:error:|HTTP) 40[134]\b/],
  ['moved', /(?:error:|HTTP) 30[12378]\b/],
  ['untrusted', /certificate/i],
  ['local', /No space left|quota exceeded|Permission denied|cannot lock ref|mismatched algorithms/],
  ['stalled', /too slow|timed out|timeout/i],
  ['limited', /(?:error:|HTTP) 429\b/],
] as const

export type FetchFault = (typeof FAULTS)[number][0] | 'broken'

export class FetchError extends Error {
  readonly fault: FetchFault

  constructor({ status, stderr }: GitResult) {
    const lines = stderr.split(/[\r\n]/).filter(line => /^(?:fatal|error):/.test(line))
    super(lines[0] ?? (status === null ? 'git was killed' : `git ended with code ${status}`))
    this.fault = FAULTS.find(([, words]) => lines.some(line => words.test(line)))?.[0] ?? 'broken'
  }
}

/** Variables that would send git to another repository's files. */
const LOCATING = [
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_COMMON_DIR',
  'GIT_OBJECT_DIRECTORY',
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
  'GIT_SHALLOW_FILE',
  'GIT_NAMESPACE',
]

const BRANCHES_AND_TAGS = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']
const FILTER = 'blob:none'

/** Progress is asked for so that a server which is busy packing does not look stalled. */
const REPORTING = ['--quiet', '--progress']
const NOTHING_ELSE = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--no-write-fetch-head']
const FETCH = ['fetch', ...REPORTING, ...NOTHING_ELSE, `--filter=${FILTER}`, '--stdin', 'origin']

/**
 * Settings go by the environment, so that the credential is in no argument and no file. So does the remote: if the
 * config file named it as a promisor, a read that met a missing object would start `git fetch`. Offline, that child
 * ends at once, and a git too old for `GIT_NO_LAZY_FETCH` can die of SIGPIPE as it writes to it.
 */
export function online(git: Git, { url, authorization, stallSeconds }: Remote): Git {
  const header = `http.${new URL(url).origin}/.extraheader`
  const settings = [
    ['remote.origin.url', url],
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialCloneFilter', FILTER],
    ['protocol.version', '2'],
    ['core.hooksPath', '/dev/null'],
    ['credential.helper', ''],
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', String(stallSeconds)],
    ...(authorization
      ? [
          // After a redirect, git would send the header to the new address, whichever server that is.
          [`http.${url}.followRedirects`, 'false'],
          // The empty value clears a header in the user's config: GitHub refuses a request that has two.
          [header, ''],
          [header, `AUTHORIZATION: ${authorization}`],
        ]
      : []),
  ]
  return withSettings(git, settings).with({
    env: { GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', GIT_NO_LAZY_FETCH: '1', LC_ALL: 'C' },
  })
}

/** The same git with more settings, each as its name and value, which stand in no argument and no file. */
export function withSettings(git: Git, settings: readonly string[][]): Git {
  const taken = Number(git.setup.env.GIT_CONFIG_COUNT ?? 0)
  const env: Record<string, string | undefined> = {
    GIT_CONFIG_COUNT: String(taken + settings.length),
  }
  for (const [at, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${taken + at}`] = key
    env[`GIT_CONFIG_VALUE_${taken + at}`] = value
  }
  return git.with({ env })
}

/** Git for a bare repository in `folder`, whichever repository the `inherited` variables point to. */
export function bareIn(folder: string, inherited: Env): Git {
  const cleared = Object.fromEntries(LOCATING.map(name => [name, undefined]))
  return new Git({ cwd: folder, env: { ...inherited, ...cleared, GIT_DIR: folder } })
}

/** A bare repository that takes commits and trees from one remote, and blobs only when asked. */
export class PartialClone {
  /** A server that cannot filter sends every blob with the commits. */
  private hasAllBlobs = false

  private constructor(
    /** For reading, which never uses the network. */
    readonly repository: Repository,
    private readonly git: Git,
  ) {}

  /** Makes it, empty, in the existing `folder`. */
  static async create(
    folder: string,
    format: 'sha1' | 'sha256',
    remote: Remote,
    inherited: Env,
  ): Promise<PartialClone> {
    const git = bareIn(folder, inherited)
    await git.bytes(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`])
    return new PartialClone(await openRepository(git.with({ env: OFFLINE }).setup), online(git, remote))
  }

  /** Fetches commits by their full ids, and refs by their full names. One unknown name fails the whole fetch. */
  async fetch(names: readonly string[], { withBranchesAndTags = false } = {}): Promise<void> {
    const named = names.map(name => `+${name}:${name.startsWith('refs/') ? '' : 'refs/gitwise/'}${name}`)
    const refspecs = withBranchesAndTags ? [...BRANCHES_AND_TAGS, ...named] : named
    const { stderr } = await this.ask(this.git, FETCH, refspecs)
    this.hasAllBlobs = stderr.includes('filtering not recognized by server')
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    if (this.hasAllBlobs) return
    // Told which commits are here, the server would take their blobs for present too.
    await this.ask(this.git.with({ options: ['-c', 'fetch.negotiationAlgorithm=noop'] }), FETCH, ids)
  }

  async defaultBranch(): Promise<string | null> {
    const { stdout } = await this.ask(this.git, ['ls-remote', '--symref', 'origin', 'HEAD'], [])
    return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(stdout.toString())?.[1] ?? null
  }

  /** Where a branch stands on the server. Null where it has no such branch. */
  async branchTip(branch: string): Promise<string | null> {
    const ref = `refs/heads/${branch}`
    const { stdout } = await this.ask(this.git, ['ls-remote', '--heads', 'origin', ref], [])
    const lines = stdout
      .toString()
      .split('\n')
      .map(line => line.split('\t'))
    return lines.find(([, name]) => name === ref)?.[0] ?? null
  }

  private async ask(git: Git, args: readonly string[], lines: readonly string[]): Promise<GitResult> {
    const result = await git.attempt(args, asLines(lines))
    if (result.status !== 0) throw new FetchError(result)
    return result
  }
}

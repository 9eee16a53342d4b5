import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { unique } from '../util/values.js'
import { readTreeIds } from './commits.js'
import { Git, type Env, type GitResult } from './git.js'
import { asLines } from './records.js'
import { OFFLINE, openRepository, type Repository } from './repository.js'

export interface Remote {
  url: string
  /** The value of the Authorization header. */
  authorization: string | null
  stallSeconds: number
  /** A checkout's own settings and folder, to connect as it would, with its credential helper. */
  borrowed?: { settings: string[][]; cwd: string }
}

/** Git's words for each fault. Whatever else goes wrong is taken for a broken connection or server. */
const FAULTS = [
  ['gone', /not our ref|couldn't find remote ref|unadvertised object/],
  [
    'refused',
    /could not read Username|Authentication failed|could not read Password|not appear to be a git repo|' not found|(?:error:|HTTP) 40[134]\b/,
  ],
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
    // Git can repeat an address together with the token in it.
    super(
      lines[0]?.replace(/:\/\/[^/\s]*@/g, '://') ??
        (status === null ? 'git was killed' : `git ended with code ${status}`),
    )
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

/** What can be left on the server, from most to least. */
const FILTERS = { trees: '--filter=tree:0', blobs: '--filter=blob:none', nothing: '--no-filter' }
const REFUSED_FILTER = / filter\b/

/** Progress is asked for so that a server which is busy packing does not look stalled. */
const REPORTING = ['--quiet', '--progress']
const NOTHING_ELSE = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--no-write-fetch-head']
const FETCH = ['fetch', ...REPORTING, ...NOTHING_ELSE, '--stdin']

/**
 * Settings go by the environment, so that the credential is in no argument and no file. So does the remote: if the
 * config file named it as a promisor, a read that met a missing object would start `git fetch`. Offline, that child
 * ends at once, and a git too old for `GIT_NO_LAZY_FETCH` can die of SIGPIPE as it writes to it.
 */
export function online(git: Git, { url, authorization, stallSeconds, borrowed }: Remote): Git {
  const header = authorization ? `http.${new URL(url).origin}/.extraheader` : ''
  const settings = [
    ...(borrowed?.settings ?? [['credential.helper', '']]),
    ['remote.origin.url', url],
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialCloneFilter', 'blob:none'],
    ['protocol.version', '2'],
    ['core.hooksPath', '/dev/null'],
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
    cwd: borrowed?.cwd ?? git.setup.cwd,
    env: {
      GIT_TERMINAL_PROMPT: '0',
      ...(!borrowed && { GIT_ASKPASS: '' }),
      GIT_NO_LAZY_FETCH: '1',
      LC_ALL: 'C',
    },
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

/** A bare repository that takes commits from one remote, and trees and blobs only when asked. */
export class PartialClone {
  /** What the server leaves out when it sends commits. */
  private lacks: keyof typeof FILTERS = 'trees'
  /** Once there are commits, `lacks` describes them, and so has to stay. */
  private hasCommits = false
  private breaks = 0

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
    const git = bareIn(folder, inherited).with({ env: { GIT_DEFAULT_REF_FORMAT: 'files' } })
    await git.bytes(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`])
    return new PartialClone(await openRepository(git.with({ env: OFFLINE }).setup), online(git, remote))
  }

  /** Fetches commits by their full ids, and refs by their full names. One unknown name fails the whole fetch. */
  async fetch(names: readonly string[], { withBranchesAndTags = false } = {}): Promise<void> {
    const named = names.map(name => `+${name}:${name.startsWith('refs/') ? '' : 'refs/gitwise/'}${name}`)
    const refs = withBranchesAndTags ? await this.listBranchesAndTags() : []
    await this.fetchCommits([...unique(refs.map(({ id }) => id)), ...named])
    // A fetch would make a file of each ref. On macOS and Windows, names that differ only in case would share one.
    if (withBranchesAndTags)
      writeFileSync(
        join(this.repository.gitDir, 'packed-refs'),
        asLines(
          refs.map(({ id, name }) => `${id} ${name.replace(/^refs\/heads\//, 'refs/remotes/origin/')}`),
        ),
        'latin1',
      )
  }

  async fetchTrees(commits: readonly string[]): Promise<void> {
    if (this.lacks !== 'trees') return
    await this.fetchObjects(unique((await readTreeIds(this.repository, commits)).values()))
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    if (this.lacks !== 'nothing') await this.fetchObjects(ids)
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

  private async listBranchesAndTags(): Promise<{ id: string; name: string }[]> {
    const { stdout } = await this.ask(this.git, ['ls-remote', '--heads', '--tags', '--refs', 'origin'], [])
    // A name need not be UTF-8.
    const lines = stdout.toString('latin1').matchAll(/^([0-9a-f]+)\t(refs\/.+)$/gm)
    return Array.from(lines, ([, id = '', name = '']) => ({ id, name }))
  }

  private async fetchCommits(wanted: readonly string[]): Promise<void> {
    if (wanted.length === 0) return
    try {
      const { stderr } = await this.ask(this.git, [...FETCH, FILTERS[this.lacks], 'origin'], wanted)
      if (stderr.includes('filtering not recognized by server')) this.lacks = 'nothing'
    } catch (error) {
      if (!(error instanceof FetchError) || this.lacks === 'nothing') throw error
      // Some servers say that they refuse a filter. Others just hang up or answer with an error, every time.
      const isRefused =
        REFUSED_FILTER.test(error.message) || (error.fault === 'broken' && ++this.breaks === 2)
      if (!isRefused || this.hasCommits) throw error
      this.lacks = this.lacks === 'trees' ? 'blobs' : 'nothing'
      await this.fetchCommits(wanted)
    }
    this.hasCommits = true
  }

  /** A tree comes with the trees inside it. */
  private async fetchObjects(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return
    // Told which commits are here, the server would take their trees and blobs for present too.
    const git = this.git.with({ options: ['-c', 'fetch.negotiationAlgorithm=noop'] })
    await this.ask(git, [...FETCH, FILTERS.blobs, 'origin'], ids)
  }

  private async ask(git: Git, args: readonly string[], lines: readonly string[]): Promise<GitResult> {
    const result = await git.attempt(args, asLines(lines))
    if (result.status !== 0) throw new FetchError(result)
    return result
  }
}

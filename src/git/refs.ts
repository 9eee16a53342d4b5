import { UsageError } from '../util/errors.js'
import { quote } from '../util/text.js'
import { gitFailure } from './git.js'
import { asLines } from './records.js'
import type { Repository } from './repository.js'

/** The commit that each name stands for, or null. One process answers for all, and none is read as an option. */
export async function findCommits({ git }: Repository, names: readonly string[]): Promise<(string | null)[]> {
  if (names.length === 0) return []
  const questions = names.map(name => `${name.replace(/[\r\n\0]/g, '?')}^{commit}`)
  const args = ['cat-file', '--batch-check=%(objectname)']
  const result = await git.attempt(args, asLines(questions))
  // A name such as `@{upstream}` with no upstream makes git give up instead of answering.
  if (result.status !== 0 && !(result.status === 128 && names.some(name => name.includes('@{'))))
    throw gitFailure(args, result)
  const answers = result.stdout.toString().split('\n')
  return names.map((_, at) => /^[0-9a-f]{40,64}$/.exec(answers[at] ?? '')?.[0] ?? null)
}

export async function findCommit(repository: Repository, name: string): Promise<string | null> {
  return (await findCommits(repository, [name]))[0] ?? null
}

/** The commit that a user named. `given` says where, as in "--from". */
export async function resolveCommit(repository: Repository, name: string, given: string): Promise<string> {
  const id = await findCommit(repository, name)
  if (id) return id
  const cure = repository.shallow
    ? 'This clone is shallow: run `git fetch --unshallow --tags`.'
    : 'Check the spelling, or fetch it first.'
  throw new UsageError(`${given}: ${quote(name)} is not a commit, branch or tag in this repository. ${cure}`)
}

export interface Refs {
  /** Each tag's name with what it finally points at. */
  tags: Map<string, string>
  /** Branches by name: local ones, and those of remotes as `origin/main`. */
  branches: Map<string, string>
  remoteBranches: Map<string, string>
}

export async function readRefs({ git }: Repository): Promise<Refs> {
  const refs: Refs = { tags: new Map(), branches: new Map(), remoteBranches: new Map() }
  const kinds = new Map([
    ['tags', refs.tags],
    ['heads', refs.branches],
    ['remotes', refs.remoteBranches],
  ])
  // A peeled tag follows its tag object, and so replaces it.
  for (const line of (await git.lookUp(['show-ref', '--dereference']))?.split('\n') ?? []) {
    const [, id = '', kind = '', name = ''] = /^(\S+) refs\/(\w+)\/([^^]+)/.exec(line) ?? []
    kinds.get(kind)?.set(name, id)
  }
  return refs
}

export function mergeBase(
  { git }: Repository,
  head: string,
  others: readonly string[],
): Promise<string | null> {
  return others.length === 0 ? Promise.resolve(null) : git.lookUp(['merge-base', head, ...others])
}

export async function readMergeBases({ git }: Repository, one: string, other: string): Promise<string[]> {
  return (await git.lookUp(['merge-base', '--all', one, other]))?.split('\n') ?? []
}

/** Whether `ancestor` is `commit` or in its history. */
export async function isAncestor({ git }: Repository, ancestor: string, commit: string): Promise<boolean> {
  return ancestor === commit || (await git.lookUp(['merge-base', '--is-ancestor', ancestor, commit])) !== null
}

/** When each tag was made, in milliseconds since 1970. A lightweight tag has the time of its commit. */
export async function readTagTimes({ git }: Repository): Promise<Map<string, number>> {
  const lines = await git.text([
    'for-each-ref',
    '--format=%(refname:lstrip=2) %(creatordate:unix)',
    'refs/tags',
  ])
  const fields = lines.split('\n').map(line => line.split(' '))
  return new Map(fields.map(([name = '', seconds]) => [name, Number(seconds) * 1000]))
}

/** The names of the tags that `tip` reaches. */
export async function listTagsNewestFirst({ git }: Repository, tip: string): Promise<string[]> {
  const args = [`--merged=${tip}`, '--sort=-creatordate', '--format=%(refname:lstrip=2)', 'refs/tags']
  return (await git.text(['for-each-ref', ...args])).split('\n').filter(Boolean)
}

import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CannotError } from '../util/errors.js'
import { findHook } from './hooks.js'
import { asLines } from './records.js'
import type { Repository } from './repository.js'
import { withScratchFolder } from './scratch.js'
import { readGitConfig } from './settings.js'
import { readObjects } from './tree.js'

// Commit objects are edited as Latin-1 text, which has a character for each byte and so damages no encoding.

const SIGNATURE = /^gpgsig(?:-sha256)? [^\n]*\n(?: [^\n]*\n)*/gm
const ENCODING = /^encoding .*\n/m
const PEOPLE = /^author [^>]*>([^\n]*)\ncommitter [^>]*>/m

/** The new id of each rewritten commit, by its old id. */
export type NewIds = ReadonlyMap<string, string>

/** Each commit's author and committer in UTF-8. Unlike commits.ts, this keeps the bytes and ignores .mailmap. */
async function readPeople({ git }: Repository, hashes: readonly string[]): Promise<Map<string, string[]>> {
  const args = ['rev-list', '--no-walk', '--encoding=UTF-8', '--format=%an <%ae>%n%cn <%ce>', '--stdin']
  const output = (await git.bytes(args, asLines(hashes))).toString('latin1')
  const found = output.matchAll(/^commit (\w+)\n([^\n]*)\n([^\n]*)/gm)
  return new Map(Array.from(found, ([, hash = '', ...people]) => [hash, people]))
}

/** A commit has one encoding for its message and its names. So a message in UTF-8 takes the names along. */
function inUtf8(fields: string, [author = '', committer = '']: readonly string[] = []): string {
  if (!ENCODING.test(fields)) return fields
  return fields
    .replace(ENCODING, '')
    .replace(PEOPLE, (_, date: string) => `author ${author}${date}\ncommitter ${committer}`)
}

/** The id that git gives a commit object, under the same hash function as `like`. */
function idOf(object: Buffer, like: string): string {
  const hash = createHash(like.length === 40 ? 'sha1' : 'sha256')
  return hash.update(`commit ${object.length}\0`).update(object).digest('hex')
}

function storeCommits({ git }: Repository, objects: ReadonlyMap<string, Buffer>): Promise<void> {
  return withScratchFolder(async folder => {
    for (const [id, object] of objects) writeFileSync(join(folder, id), object)
    const ids = [...objects.keys()]
    const args = ['hash-object', '-t', 'commit', '-w', '--no-filters', '--stdin-paths']
    if ((await git.text(args, asLines(ids.map(id => join(folder, id))))) !== ids.join('\n'))
      throw new CannotError(
        'git stored the commits under other ids than expected. Reword them with `git rebase -i`.',
      )
  })
}

/**
 * Stores copies of `hashes`, given parents first, with new messages and parents. Trees, people and dates stay,
 * and no ref moves. `relink` updates the ids that a message names. `unsigned` counts the signatures that were lost.
 */
export async function copyCommits(
  repository: Repository,
  hashes: readonly string[],
  messages: ReadonlyMap<string, string>,
  relink: (message: string, ids: NewIds) => string,
): Promise<{ ids: NewIds; unsigned: number }> {
  const [originals, people] = await Promise.all([
    readObjects(repository, hashes),
    readPeople(repository, hashes),
  ])
  const [ids, copies] = [new Map<string, string>(), new Map<string, Buffer>()]
  let unsigned = 0
  for (const [at, hash] of hashes.entries()) {
    const original = originals[at]?.toString('latin1') ?? ''
    const end = original.includes('\n\n') ? original.indexOf('\n\n') + 1 : original.length
    const signed = original.slice(0, end).replace(/(?<=^parent ).*/gm, id => ids.get(id) ?? id)
    const fields = signed.replace(SIGNATURE, '')
    if (fields !== signed) unsigned++
    const reworded = messages.get(hash)
    const message =
      reworded === undefined ? original.slice(end + 1) : Buffer.from(reworded).toString('latin1')
    // ASCII reads the same in the commit's own encoding.
    const needsUtf8 = reworded !== undefined && message !== reworded
    const copy = Buffer.from(
      `${needsUtf8 ? inUtf8(fields, people.get(hash)) : fields}\n${relink(message, ids)}`,
      'latin1',
    )
    const id = idOf(copy, hash)
    ids.set(hash, id)
    copies.set(id, copy)
  }
  await storeCommits(repository, copies)
  return { ids, unsigned }
}

const asPairs = (ids: NewIds): string => asLines(Array.from(ids, pair => pair.join(' ')))

/** Copies notes as a rebase does. Where `notes.rewriteRef` is not set git would copy none, so the usual ref stands in. */
export async function copyNotes(repository: Repository, ids: NewIds): Promise<void> {
  const isChosen = (await readGitConfig(repository, String.raw`^notes\.rewriteref$`)).size > 0
  const git = repository.userGit.with({
    options: isChosen ? [] : ['-c', 'notes.rewriteRef=refs/notes/commits'],
  })
  await git.bytes(['notes', 'copy', '--for-rewrite=rebase'], asPairs(ids))
}

/** Tells the post-rewrite hook as a rebase does, and returns what it printed. Git ignores its exit code too. */
export async function announceRewrite(repository: Repository, ids: NewIds): Promise<string> {
  const hook = await findHook(repository, 'post-rewrite')
  return hook ? (await hook(['rebase'], asPairs(ids))).output : ''
}

/** A commit of `tree` that nothing refers to, for the questions that git answers only about commits. */
export function storeLooseCommit(
  { git }: Repository,
  tree: string,
  parents: readonly string[],
): Promise<string> {
  return git.text(['commit-tree', '--no-gpg-sign', ...parents.flatMap(parent => ['-p', parent]), tree], '')
}

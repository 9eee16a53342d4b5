import type { Repository } from '../../../git/repository.js'
import type { Config } from '../../../model/config.js'
import { plural, quote, shortHash } from '../../../util/text.js'
import { readEdits, sizeOf, type Edit } from '../shared/edits.js'
import { dayOf, mention, readLog, type Logged } from '../shared/log.js'
import { command, type Block } from '../../../render/page.js'
import { readMessages, reasonIn, reasonSentence } from '../shared/reason.js'
import { readShipped, type Shipped } from '../shared/releases.js'

export interface Culprit extends Logged, Shipped {
  reason: string | null
  breaking: boolean
  /** The largest first. */
  files: Edit[]
  hasReleases: boolean
}

const FILES_SHOWN = 8

export async function readCulprit(
  repository: Repository,
  config: Config,
  head: string,
  commit: Logged,
): Promise<Culprit> {
  const {
    hash,
    parents: [parent],
  } = commit
  const [files, messages] = await Promise.all([
    parent ? readEdits(repository, parent, hash) : readEdits(repository, hash),
    readMessages(repository, [hash]),
  ])
  const shipped = await readShipped(repository, config, {
    head,
    hashes: [hash],
    paths: files.map(({ path }) => path),
  })
  const message = messages.get(hash)
  return {
    ...commit,
    ...(shipped?.(hash) ?? { release: null, prerelease: null }),
    hasReleases: shipped !== null,
    reason: message ? reasonIn(message) : null,
    breaking: message?.breaking ?? false,
    files: files.sort((a, b) => b.added + b.deleted - a.added - a.deleted),
  }
}

export const readSuspects = (repository: Repository, hashes: readonly string[]): Promise<Logged[]> =>
  readLog(repository, hashes, { options: ['--no-walk'] })

function releaseSentence({ release, prerelease, hasReleases }: Culprit): string {
  if (release !== null)
    return `The first release that had it is ${quote(release)}${prerelease === null ? '' : `, and before that the prerelease ${quote(prerelease)}`}.`
  if (prerelease !== null)
    return `No stable release has it yet. The first prerelease that had it is ${quote(prerelease)}.`
  return hasReleases ? 'No release has it yet.' : ''
}

export function culpritBlocks(culprit: Culprit, output: readonly string[]): Block[] {
  const { hash, header, author, parents, files, reason, breaking } = culprit
  const isMerge = parents.length > 1
  const rows = files.slice(0, FILES_SHOWN).map(file => [file.path, sizeOf(file)])
  return [
    { heading: `The first bad commit is ${mention(culprit)}` },
    `By ${quote(author)} on ${dayOf(culprit)}. ${reasonSentence(reason, header)}`,
    breaking ? 'It is marked as breaking, so the change may be meant.' : '',
    isMerge ? 'It is a merge of sides that each work alone: the fault lies in how they combine.' : '',
    releaseSentence(culprit),
    { heading: `It changed ${plural(files.length, 'file')}` },
    {
      columns: ['File', 'Lines'],
      rows: files.length > rows.length ? [...rows, [`and ${files.length - rows.length} more`, '']] : rows,
    },
    output.length > 0 ? { heading: 'What the command last printed there' } : '',
    { code: output },
    { heading: 'Next' },
    `Read it with ${command('git', 'show', shortHash(hash))}, or undo it with ${command('git', 'revert', ...(isMerge ? ['-m', '1'] : []), shortHash(hash))}.`,
  ]
}

export function suspectBlocks(suspects: readonly Logged[]): Block[] {
  return [
    { heading: `The first bad commit is one of these ${suspects.length}` },
    {
      columns: ['Commit', 'Date', 'Subject'],
      rows: suspects.map(commit => [shortHash(commit.hash), dayOf(commit), commit.header]),
    },
  ]
}

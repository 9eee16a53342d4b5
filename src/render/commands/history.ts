import type { History, HistoryCommit } from '../../model/history.js'
import { plural, quote, shorten, shortHash } from '../../util/text.js'
import { dayOf, mention, reasonSentence, sizeOf } from '../commit.js'
import { names, type Block, type Page } from '../page.js'

function notesOn({ symbol, line, alsoDefinedIn, removal, shallow }: History): string[] {
  const move = removal?.movedTo
    ? `: ${shortHash(removal.hash)} moved it to ${quote(removal.movedTo, 200)}`
    : ''
  return [
    removal && `It is no longer there${move}.`,
    alsoDefinedIn?.length &&
      `It is also defined in ${names(alsoDefinedIn, 3)}. Add the path to follow one of those.`,
    symbol !== null &&
      line === null &&
      'No definition of it is there today, so these are the commits that added or removed that text.',
    shallow &&
      'This clone is shallow, so the beginning may be missing and releases are left out. Run `git fetch --unshallow --tags`.',
  ].filter(note => typeof note === 'string')
}

function commitRows(
  commit: HistoryCommit,
  before: HistoryCommit | undefined,
  hasReleases: boolean,
): string[][] {
  const { hash, header, status, from, path, release, prerelease } = commit
  const shipped = hasReleases ? (release ?? prerelease ?? 'unreleased') : ''
  const row = [dayOf(commit), shortHash(hash), shipped, sizeOf(commit), shorten(header, 80)]
  const former = status === 'R' ? from : null
  const aside =
    former !== null
      ? `moved from ${former} to ${path}`
      : status === 'D'
        ? 'deleted'
        : before?.status === 'D'
          ? 'brought back'
          : ''
  return aside === '' ? [row] : [row, ['', '', '', '', `(${aside})`]]
}

function beginning(first: HistoryCommit, path: string | null): Block[] {
  const place =
    first.status === 'C'
      ? `, as a copy of ${quote(first.from ?? '', 200)}`
      : first.path === path
        ? ''
        : `, in ${quote(first.path, 200)}`
  return [
    { heading: 'Where it began' },
    `${mention(first)} by ${quote(first.author)} on ${dayOf(first)}${place}.`,
    reasonSentence(first.reason, first.header),
  ]
}

export function historyPage(history: History, showsAll: boolean): Page {
  const { path, symbol, line, commits, hasReleases, people, changesWith } = history
  const notes = notesOn(history)
  const json = { path, symbol, line, notes, commits, hasReleases, people, changesWith }
  const [first, last] = [commits[0], commits.at(-1)]
  if (!first || !last) return { json, blocks: [] }
  const title =
    symbol === null
      ? quote(path ?? '', 200)
      : `${quote(symbol)}${line === null ? '' : ` at ${quote(`${path ?? ''}:${line}`, 200)}`}`
  const shown = showsAll ? commits : commits.filter(({ key }) => key)
  const unreleased = hasReleases ? commits.filter(({ release }) => release === null).length : 0
  const span = dayOf(first) === dayOf(last) ? `on ${dayOf(first)}` : `from ${dayOf(first)} to ${dayOf(last)}`
  const blocks: Block[] = [
    `${title}: ${plural(commits.length, 'commit')} ${span}${unreleased > 0 ? `, ${unreleased} in no stable release yet` : ''}.`,
    ...notes,
    ...beginning(first, path),
    {
      heading:
        shown.length < commits.length
          ? `The ${shown.length} commits that shaped it most (--verbose lists all)`
          : 'Its commits',
    },
    {
      columns: ['Date', 'Commit', 'Release', 'Lines', 'Subject'],
      rows: shown.flatMap((commit, at) => commitRows(commit, shown[at - 1], hasReleases)),
    },
    people.length > 0 && { heading: 'Who knows it' },
    {
      columns: ['Author', 'Commits', 'Lines', 'Last'],
      rows: people.map(({ name, commits: count, share, last: day, active }) => [
        shorten(name, 40),
        plural(count, 'commit'),
        share === null ? '' : `${share}% of today's lines`,
        `last on ${day}${active ? '' : ', and nothing else for over a year'}`,
      ]),
    },
    changesWith.length > 0 && { heading: 'What changes with it' },
    {
      columns: ['File', 'Together'],
      rows: changesWith.map(other => [other.path, `in ${other.commits} of its ${commits.length} commits`]),
    },
  ]
  return { json, blocks }
}

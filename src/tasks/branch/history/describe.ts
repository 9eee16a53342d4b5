import { plural, quote, shorten, shortHash } from '../../../util/text.js'
import { sizeOf } from '../shared/edits.js'
import { dayOf, mention } from '../shared/log.js'
import type { Block } from '../../../render/page.js'
import { reasonSentence } from '../shared/reason.js'
import type { Subject } from './subject.js'
import type { Event, Timeline } from './timeline.js'

function eventRows(event: Event, before: Event | undefined, hasReleases: boolean): string[][] {
  const { hash, header, status, from, path, release, prerelease } = event
  const shipped = hasReleases ? (release ?? prerelease ?? 'unreleased') : ''
  const row = [dayOf(event), shortHash(hash), shipped, sizeOf(event), shorten(header, 80)]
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

function beginning(first: Event, { path }: Subject): Block[] {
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

export function historyBlocks(
  subject: Subject,
  { commits, hasReleases, people, changesWith }: Timeline,
  showsAll: boolean,
): Block[] {
  const { symbol, path, line, notes } = subject
  const [first, last] = [commits[0], commits.at(-1)]
  if (!first || !last) return []
  const title =
    symbol === null
      ? quote(path ?? '', 200)
      : `${quote(symbol)}${line === null ? '' : ` at ${quote(`${path ?? ''}:${line}`, 200)}`}`
  const shown = showsAll ? commits : commits.filter(({ key }) => key)
  const unreleased = hasReleases ? commits.filter(({ release }) => release === null).length : 0
  const span = dayOf(first) === dayOf(last) ? `on ${dayOf(first)}` : `from ${dayOf(first)} to ${dayOf(last)}`
  return [
    `${title}: ${plural(commits.length, 'commit')} ${span}${unreleased > 0 ? `, ${unreleased} in no stable release yet` : ''}.`,
    ...notes,
    ...beginning(first, subject),
    {
      heading:
        shown.length < commits.length
          ? `The ${shown.length} commits that shaped it most (--verbose lists all)`
          : 'Its commits',
    },
    {
      columns: ['Date', 'Commit', 'Release', 'Lines', 'Subject'],
      rows: shown.flatMap((event, at) => eventRows(event, shown[at - 1], hasReleases)),
    },
    people.length > 0 ? { heading: 'Who knows it' } : '',
    {
      columns: ['Author', 'Commits', 'Lines', 'Last'],
      rows: people.map(({ name, commits: count, share, last: day, active }) => [
        shorten(name, 40),
        plural(count, 'commit'),
        share === null ? '' : `${share}% of today's lines`,
        `last on ${day}${active ? '' : ', and nothing else for over a year'}`,
      ]),
    },
    changesWith.length > 0 ? { heading: 'What changes with it' } : '',
    {
      columns: ['File', 'Together'],
      rows: changesWith.map(other => [other.path, `in ${other.commits} of its ${commits.length} commits`]),
    },
  ]
}

import { formatHeader } from '../message/parse.js'
import { withoutPullNumber } from '../message/pull-number.js'
import type { Change, FileChange } from '../model/change.js'
import type { Config } from '../model/config.js'
import type { Report } from '../model/report.js'
import type { PullRequestText } from '../model/write.js'
import { exceeds } from '../release/bump.js'
import { changesOf, type NotedChange } from '../release/changes.js'
import type { Counted } from '../release/tally.js'
import { capitalise, listing, quote, shorten, visibleLength } from '../util/text.js'
import { groupBy } from '../util/values.js'
import { breakingItem, changeItem, bodyWithoutFooters, bodyAsMarkdown } from './changes.js'
import { inline } from './markup.js'
import { maskData } from './mask.js'
import { fillTemplate, type Sections } from './template.js'
import { releasePhrase } from './wording.js'

const LONGEST_TITLE = 69
/** A shortened title does not end on one of these. */
const DANGLING_WORD = /^(?:a|an|the|and|or|of|to|in|on|for|with|when|that|is|from)$|,$/
const TYPE_HEADINGS = new Map(
  Object.entries({
    feat: 'Features',
    fix: 'Fixes',
    security: 'Security',
    perf: 'Performance',
    refactor: 'Refactoring',
    revert: 'Reverts',
    docs: 'Documentation',
    test: 'Tests',
    build: 'Build',
    ci: 'CI',
  }),
)
const OTHER = 'Other'
const HEADINGS = [...TYPE_HEADINGS.values(), OTHER]

const headingOf = ({ message, isRevert }: NotedChange): string =>
  TYPE_HEADINGS.get(isRevert ? 'revert' : (message.type ?? '')) ?? OTHER

/** The change with the highest bump gives the title, so that a squash merge releases what the commits would. */
function titleOf(lead: NotedChange, changes: readonly NotedChange[], { grammar }: Config): string {
  const { type, subject } = lead.message
  const peers = changes.filter(({ message }) => message.type === type)
  const scope = peers.every(({ message }) => message.scope === lead.message.scope) ? lead.message.scope : null
  const words = shorten(withoutPullNumber(subject), 200).split(' ')
  const header = (withScope: boolean): string =>
    formatHeader(
      {
        ...lead.message,
        // An area cannot be left out.
        scope: type === null ? lead.message.scope : withScope ? scope : null,
        marked: lead.message.breaking,
        subject: words.join(' '),
      },
      grammar,
    )
  if (visibleLength(header(true)) <= LONGEST_TITLE) return header(true)
  const isCut = visibleLength(header(false)) > LONGEST_TITLE
  while (
    words.length > 1 &&
    (visibleLength(header(false)) > LONGEST_TITLE || (isCut && DANGLING_WORD.test(words.at(-1) ?? '')))
  )
    words.pop()
  return shorten(header(false), LONGEST_TITLE)
}

function testPlan({ files }: Change): string[] {
  const present = groupBy(
    files.filter(({ status }) => status !== 'deleted'),
    ({ kind }) => kind,
  )
  const named = (some: readonly FileChange[] = []): string =>
    listing(
      some.map(({ path }) => quote(path)),
      { most: 3 },
    )
  const [tests, source, docs, ci, settings] = (['test', 'source', 'docs', 'ci', 'config'] as const).map(
    kind => named(present.get(kind)),
  )
  const build = named([...(present.get('build') ?? []), ...(present.get('lockfile') ?? [])])
  return [
    tests && `Run ${tests}`,
    source && `Try the change in ${source}${tests ? '' : ', which no test in this branch covers'}`,
    build && `Install and build from a clean checkout, since ${build} changed`,
    ci && `Watch a run of ${ci}`,
    settings && `Check the settings in ${settings}`,
    docs && `Read ${docs} as rendered`,
  ].flatMap(item => (item ? [`- [ ] ${item}`] : []))
}

function versionEffect({ range, release }: Report): string {
  if (!range || !release || range.bump === 'none') return 'These changes call for no release.'
  return `These changes call for a ${range.bump} release.${release.tag === null ? '' : ` Once merged, the next is ${releasePhrase(release)}.`}`
}

export interface PullRequestInput {
  report: Report
  work: { counted: readonly Counted[]; change: Change }
  config: Config
  /** The text of the repository's template, if it has one. */
  template?: string | null
}

/** A title and a description that say only what the commits and the diff show. */
export function renderPullRequest({ report, work, config, template }: PullRequestInput): PullRequestText {
  const changes = changesOf(work.counted, config).filter(
    ({ message }) => message.generated === null || message.generated === 'revert',
  )
  const rank = (change: NotedChange): number => HEADINGS.indexOf(headingOf(change))
  const [first] = changes
  if (!first) return { title: '', description: '' }
  const lead = changes.reduce(
    (best, change) =>
      exceeds(change.bump, best.bump) || (change.bump === best.bump && rank(change) < rank(best))
        ? change
        : best,
    first,
  )
  const grouped = groupBy(changes, headingOf)
  const sections: Sections = {
    summary:
      bodyAsMarkdown(bodyWithoutFooters(lead)) ||
      `${inline(capitalise(shorten(withoutPullNumber(lead.message.subject), 300)))}.`,
    changes: HEADINGS.flatMap(heading => {
      const items = grouped.get(heading)?.map(change => changeItem(change, null))
      return items ? [`**${heading}**`, items.join('\n')] : []
    }).join('\n\n'),
    breaking: changes
      .filter(({ message }) => message.breaking)
      .map(change => breakingItem(change, null))
      .join('\n\n'),
    version: versionEffect(report),
    tests: testPlan(work.change).join('\n'),
  }
  return maskData({
    title: titleOf(lead, changes, config),
    description: fillTemplate(template ?? '', sections),
  })
}

import { parseMessage } from '../message/parse.js'
import type { Config } from '../model/config.js'
import { quote } from '../util/text.js'
import { groupBy, unique } from '../util/values.js'
import { commitsAfter } from './baseline.js'
import { changesOf, onceEach, type NotedChange } from './changes.js'
import { predecessor } from './past.js'
import type { ReleasePlan } from './plan.js'
import { isStable, type Series } from './series.js'
import { tally, type Tally } from './tally.js'

export interface NotesSection {
  title: string
  /** Whether its changes are shown with the way to migrate. */
  isBreaking: boolean
  changes: NotedChange[]
}

/** What a release's notes say, in no format yet. */
export interface ReleaseNotes {
  /** Null for commits that make no release. */
  tag: string | null
  /** What the changes came after: a tag or a commit's hash. Null for a first release. */
  previous: string | null
  /** Those that have changes, in the order to show them. */
  sections: NotesSection[]
  /** Why a package is released for another's sake. */
  reason?: string
}

const [BREAKING, OTHER] = ['Breaking changes', 'Other changes']
const USUAL_TITLES = new Map([
  ['security', 'Security'],
  ['feat', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
  ['revert', 'Reverts'],
])

/** The sections for what some commits add up to. A change is shown if it bumps, or if `sections` lists its type. */
export function sectionsOf(counts: Tally, series: Series, config: Config): NotesSection[] {
  const listed = new Map(
    Object.entries(series.config.sections ?? {}).map(([type, title]) => [type.toLowerCase(), title]),
  )
  // The commit that made a release is no change in it, whatever its type.
  const isShown = ({ bump, type, isBreaking, message }: NotedChange): boolean =>
    (bump !== 'none' || listed.has(type ?? '')) && (isBreaking || message.generated !== 'release')
  function titleFor({ isBreaking, type, advisories }: NotedChange): string {
    if (isBreaking) return BREAKING
    const isSecurity =
      type === 'fix' && advisories.length > 0 && (listed.has('security') || !listed.has('fix'))
    const kind = isSecurity ? 'security' : (type ?? '')
    return listed.get(kind) ?? USUAL_TITLES.get(kind) ?? OTHER
  }
  const counted = listed.size > 0 ? counts.counted : counts.counted.filter(({ bump }) => bump !== 'none')
  const byTitle = groupBy(
    onceEach(changesOf(counted, config, series.config.rules).filter(isShown), counts),
    titleFor,
  )
  return unique([BREAKING, ...listed.values(), ...USUAL_TITLES.values(), OTHER]).flatMap(title => {
    const changes = byTitle.get(title)
    return changes ? [{ title, isBreaking: title === BREAKING, changes }] : []
  })
}

/** Sections with the breaks that the public API shows and no message explained. */
function withApiBreaks(
  sections: NotesSection[],
  { series: { api } }: ReleasePlan,
  { grammar }: Config,
): NotesSection[] {
  const changes = (api?.unexplained ?? []).map(({ symbol, reason }): NotedChange => ({
    hash: null,
    author: null,
    message: parseMessage(`${quote(symbol)} ${reason}`, grammar),
    type: null,
    bump: 'major',
    isBreaking: true,
    isRevert: false,
    pullRequest: null,
    closes: [],
    advisories: [],
  }))
  if (changes.length === 0) return sections
  const declared = sections.flatMap(section => (section.isBreaking ? section.changes : []))
  const others = sections.filter(({ isBreaking }) => !isBreaking)
  return [{ title: BREAKING, isBreaking: true, changes: [...declared, ...changes] }, ...others]
}

/**
 * The notes of the planned release, or of the tag that started the run. Null where there is neither. A prerelease
 * lists what is new since the last one.
 */
export function notesOf(plan: ReleasePlan, config: Config): ReleaseNotes | null {
  const { pushedTag, next, stable, series, current } = plan
  const tag = pushedTag?.name ?? plan.tag
  if (tag === null) return null
  const { commits, history } = plan.tally
  const reason =
    plan.raise?.reason ?? (series.api?.bump === 'minor' ? 'Its public API has grown.' : undefined)
  const isPrerelease = pushedTag ? !isStable(pushedTag) : next !== stable.version
  const last = isPrerelease ? predecessor(plan.tags, true, history) : undefined
  if (!last || isStable(last) || last.version.compareMain(pushedTag?.version ?? stable.version ?? '') > 0)
    return {
      tag,
      reason,
      previous: current?.name ?? null,
      sections: withApiBreaks(sectionsOf(plan.tally, series, config), plan, config),
    }
  const newer = commitsAfter(last, commits, plan, history)
  return {
    tag,
    reason,
    previous: last.name,
    sections: sectionsOf(tally(newer, series, history), series, config),
  }
}

import type { Config } from '../model/config.js'
import { groupBy } from '../util/values.js'
import { changesOf, type NotedChange } from './changes.js'
import type { ReleasePlan } from './plan.js'

export interface NotesSection {
  title: string
  /** Whether its changes are shown with the way to migrate. */
  isBreaking: boolean
  changes: NotedChange[]
}

/** What a release's notes say, in no format yet. */
export interface ReleaseNotes {
  tag: string
  previousTag: string | null
  /** Those that have changes, in the order to show them. */
  sections: NotesSection[]
}

const [BREAKING, REVERTS, OTHER] = ['Breaking changes', 'Reverts', 'Other changes']
const TITLES_BY_TYPE = new Map([
  ['security', 'Security'],
  ['feat', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
])
const TITLES = [BREAKING, ...TITLES_BY_TYPE.values(), REVERTS, OTHER]

function titleFor({ message: { breaking, type }, isRevert, advisories }: NotedChange): string {
  if (breaking) return BREAKING
  if (isRevert) return REVERTS
  return TITLES_BY_TYPE.get(type === 'fix' && advisories.length > 0 ? 'security' : (type ?? '')) ?? OTHER
}

/** The notes of the planned release, or of the tag that started the run. Null where there is neither. */
export function notesOf(plan: ReleasePlan, config: Config): ReleaseNotes | null {
  const tag = plan.pushedTag?.name ?? plan.tag
  if (tag === null) return null
  const bumps = ({ bump }: Pick<NotedChange, 'bump'>): boolean => bump !== 'none'
  const byTitle = groupBy(changesOf(plan.tally.counted.filter(bumps), config).filter(bumps), titleFor)
  const sections = TITLES.flatMap(title => {
    const changes = byTitle.get(title)
    return changes ? [{ title, isBreaking: title === BREAKING, changes }] : []
  })
  return { tag, previousTag: plan.current?.name ?? null, sections }
}

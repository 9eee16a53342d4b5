import type { Config } from '../model/config.js'
import { changesOf, type NotedChange } from '../release/changes.js'
import type { Plan } from '../release/plan.js'
import { groupBy } from '../util/values.js'
import { breakingItem, changeItem } from './changes.js'
import { inline, urlPart } from './markup.js'
import { mask } from './mask.js'

const BREAKING = 'Breaking changes'
const BY_TYPE = new Map([
  ['security', 'Security'],
  ['feat', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
])
const SECTIONS = [BREAKING, ...BY_TYPE.values(), 'Reverts', 'Other changes']

function sectionOf({ message, isRevert, advisories }: NotedChange): string {
  if (message.breaking) return BREAKING
  if (isRevert) return 'Reverts'
  return (
    BY_TYPE.get(message.type === 'fix' && advisories.length > 0 ? 'security' : (message.type ?? '')) ??
    'Other changes'
  )
}

/** Release notes that can be published as they are. Empty where no release is due. */
export function renderNotes(
  { tally, tag, current, trigger }: Plan,
  config: Config,
  url: string | null,
): string {
  const name = trigger?.name ?? tag
  if (name === null) return ''
  const changes = changesOf(
    tally.counted.filter(({ bump }) => bump !== 'none'),
    config,
  ).filter(({ bump }) => bump !== 'none')
  const grouped = groupBy(changes, sectionOf)
  const sections = SECTIONS.flatMap(title => {
    const items = grouped
      .get(title)
      ?.map(change => (title === BREAKING ? breakingItem : changeItem)(change, url))
    return items ? [`### ${title}`, items.join(title === BREAKING ? '\n\n' : '\n')] : []
  })
  const comparison =
    url &&
    current &&
    `[All changes since ${inline(current.name)}](${url}/compare/${urlPart(current.name)}...${urlPart(name)})`
  const body = sections.length > 0 ? sections : ['This release has no changes for users.']
  return mask(`${[`## ${inline(name)}`, ...body, comparison].filter(Boolean).join('\n\n')}\n`)
}

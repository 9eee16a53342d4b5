import type { BranchSetting } from '../../../../model/release-config.js'
import { isRecord } from '../../../../util/values.js'
import { FORMS } from '../../../choices.js'
import type { Section } from '../section.js'

type Branch = string | BranchSetting

const USUAL_BRANCHES: readonly Branch[] = [
  '+([0-9])?(.{+([0-9]),x}).x',
  'master',
  'main',
  'next',
  'next-major',
  { name: 'beta', prerelease: true },
  { name: 'alpha', prerelease: true },
]

function prereleaseOf(setting: Section): BranchSetting['prerelease'] {
  if (setting.value === '${name}') return true
  return typeof setting.value === 'boolean' ? setting.value : setting.text(FORMS.prerelease)
}

function branchOf(entry: Section): Branch[] {
  if (!isRecord(entry.value)) return entry.texts() ?? []
  const name = entry.at('name').text()
  const given = entry.at('range')
  const range = given.holding(given.text()?.replace(/\.x\.x$/i, '.x')).text(FORMS.range)
  const prerelease = prereleaseOf(entry.at('prerelease'))
  // Without its prerelease's name, the branch would make stable releases.
  if (name === undefined || (prerelease === undefined && entry.at('prerelease').isSet)) return []
  return [range || prerelease ? { name, range, prerelease: prerelease || undefined } : name]
}

/** A `channel` never enters a tag. */
export function branchesOf(listed: Section): Branch[] | undefined {
  if (!listed.isSet) return [...USUAL_BRANCHES]
  const branches = listed.items().flatMap(branchOf)
  return branches.length > 0 ? branches : undefined
}

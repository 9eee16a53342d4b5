import type { BumpRule } from '../../../model/release-config.js'
import type { Bump } from '../../../model/release.js'
import { isRecord } from '../../../util/values.js'
import { FORMS } from '../../choices.js'
import { TAG_SEPARATOR } from '../../release/forms.js'
import { CHANGELOG } from './files.js'
import { fromZero, type Reader, type Reading, type Settings } from './reading.js'
import { forTypes, NOTHING_ELSE } from './rules.js'
import type { Section } from './section.js'

function rulesOf(types: Section): BumpRule[] {
  const bumps = new Map<string, Bump>(Object.entries({ feat: 'minor', fix: 'patch' } as const))
  for (const [type, setting] of types.entries()) {
    const isRemoved = isRecord(setting.value) && Object.keys(setting.value).length === 0
    const has = (bump: Bump): boolean => setting.at(`bump_${bump}`).flag() ?? bumps.get(type) === bump
    bumps.set(type, isRemoved ? 'none' : ((['minor', 'patch'] as const).find(has) ?? 'none'))
  }
  const rulesFor = (bump: Bump): BumpRule[] =>
    forTypes(
      [...bumps.keys()].filter(type => bumps.get(type) === bump),
      bump,
    )
  return [...rulesFor('minor'), ...rulesFor('patch'), NOTHING_ELSE]
}

function changelogOf(config: Section, setting: Section, reading: Reading): Settings['changelog'] {
  const path = setting.text()
  return !config.at('disable_changelog').flag() && (path === undefined ? CHANGELOG : `/${reading.path(path)}`)
}

function monorepoOf(config: Section, prefix: string, reading: Reading): Settings {
  const listed = config.at('monorepo', 'packages').or(config.at('packages')).entries()
  if (listed.length === 0) return {}
  const separator = config.at('monorepo_version_separator').text(TAG_SEPARATOR) ?? '-'
  const paths = (list: Section): string[] | undefined => list.texts()?.map(glob => reading.path(glob))
  const members = listed.map(([name, member]) => {
    const path = reading.path(member.at('path').text() ?? '.')
    const more = paths(member.at('include')) ?? []
    const setting = {
      path,
      'tag-prefix': name + separator + prefix,
      include: more.length > 0 ? [path, ...more] : undefined,
      exclude: paths(member.at('ignore')),
      recorded: fromZero(config.file),
      changelog: changelogOf(config, member.at('changelog_path'), reading),
    }
    return { name, setting, isPublic: member.at('public_api').flag() ?? true }
  })
  const hasOwnTags = config.at('generate_mono_repository_package_tags').flag() ?? true
  const hasGlobalTag = config.at('generate_mono_repository_global_tag').flag() ?? true
  const packages = Object.fromEntries(hasOwnTags ? members.map(({ name, setting }) => [name, setting]) : [])
  if (!hasGlobalTag) return { packages, root: false }
  const hidden = members.filter(({ isPublic }) => !isPublic).map(({ setting }) => setting.path)
  return { packages, root: true, exclude: hidden.length > 0 ? hidden : undefined }
}

export const read: Reader = async ([file = ''], reading) => {
  const config = await reading.parse(file)
  const prefix = config.at('tag_prefix').text(FORMS.tagPrefix) ?? ''
  const branches = config.at('branch_whitelist').texts() ?? []
  const release: Settings = {
    branches: branches.length > 0 ? branches : undefined,
    'tag-prefix': prefix,
    // cocogitto never leaves 0.x by itself.
    'zero-major': 'minor',
    'cancel-reverts': false,
    'merge-titles': false,
    recorded: fromZero(file),
    changelog: changelogOf(config, config.at('changelog', 'path'), reading),
    rules: rulesOf(config.at('commit_types')),
    ...monorepoOf(config, prefix, reading),
  }
  return { file, release }
}

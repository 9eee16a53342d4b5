import type { BumpRule, SeriesSettings } from '../../../../model/release-config.js'
import { quote } from '../../../../util/text.js'
import { stableVersion } from '../../../../util/version.js'
import { FORMS } from '../../../choices.js'
import { TAG_SEPARATOR } from '../../../release/forms.js'
import type { Reading } from '../reading.js'
import { forTypes, GIT_REVERT, NOTHING_ELSE } from '../rules.js'
import type { Section } from '../section.js'
import { writtenFiles } from './files.js'
import { RELEASE_TYPES, type ReleaseType } from './release-types.js'
import type { Member, Setup } from './setup.js'

const FEATURES = ['feat', 'feature']
const USUAL_TYPES = ['feat', 'fix', 'perf', 'revert']
const ALWAYS = {
  'always-bump-patch': 'patch',
  'always-bump-minor': 'minor',
  'always-bump-major': 'major',
} as const
const VERSIONINGS = ['default', 'prerelease', ...Object.keys(ALWAYS)]

/** One package in gitwise's terms. */
export interface Translated {
  path: string
  /** Its name among the tool's components, which its tags may leave out. */
  component: string
  releaseType: string
  settings: SeriesSettings & { 'tag-prefix': string; exclude?: string[] }
}

export const releaseTypeOf = ({ option }: Member): [string, ReleaseType] => {
  const setting = option('release-type')
  const name = setting.text() ?? 'node'
  if (Object.hasOwn(RELEASE_TYPES, name)) return [name, RELEASE_TYPES[name] ?? {}]
  setting.gap(`is ${quote(name)}, which gitwise does not know, so it is read as \`simple\``)
  return [name, {}]
}

async function componentOf({ path, option }: Member, type: ReleaseType, reading: Reading): Promise<string> {
  const [file, ...keys] = type.name ?? []
  const given = option('component').text()
  if (given) return given
  const name =
    option('package-name').text() ??
    (file && (await reading.parseOrNote(reading.path(path, file))).at(...keys).text())
  return (file === 'package.json' ? name?.replace(/^@[\w-]+\//, '') : name) ?? ''
}

/** A commit releases if the changelog shows it. */
function rulesOf(sections: Section, type: ReleaseType, versioning: string): BumpRule[] {
  const usual = type.moreTypes ? [...USUAL_TYPES, ...type.moreTypes] : [...USUAL_TYPES, 'feature']
  const visible = sections.isSet
    ? sections
        .items()
        .filter(entry => !entry.at('hidden').flag())
        .map(entry => ({ type: entry.at('type').text() ?? '', scope: entry.at('scope').text() }))
    : usual.map(name => ({ type: name, scope: undefined }))
  const always = Object.entries(ALWAYS).find(([name]) => name === versioning)?.[1]
  const bumpOf = (name: string): BumpRule['bump'] => always ?? (FEATURES.includes(name) ? 'minor' : 'patch')
  const names = visible.filter(({ scope }) => !scope).map(({ type: name }) => name)
  return [
    ...(always ? [{ breaking: true, bump: always }] : []),
    ...(names.includes('revert') ? [GIT_REVERT] : []),
    ...(['major', 'minor', 'patch'] as const).flatMap(bump =>
      forTypes(
        names.filter(name => bumpOf(name) === bump),
        bump,
      ),
    ),
    ...visible.flatMap(({ type: name, scope }) =>
      scope ? forTypes([name], bumpOf(name)).map(rule => ({ ...rule, scope })) : [],
    ),
    NOTHING_ELSE,
  ]
}

/** `prerelease-type` is appended as it is, so `beta` has no number at first, and `beta.0` has. */
function prereleaseOf({ option }: Member): SeriesSettings {
  const given = option('prerelease').flag() ? option('prerelease-type').text(FORMS.prerelease) : undefined
  const name = given?.replace(/\.?\d+$/, '')
  return given && name ? { prerelease: name, 'first-prerelease': `-NAME${given.slice(name.length)}` } : {}
}

export async function translateMember(member: Member, setup: Setup, reading: Reading): Promise<Translated> {
  const { option, path, record } = member
  const [releaseType, type] = releaseTypeOf(member)
  const component = await componentOf(member, type, reading)
  const separator = type.separator ?? option('tag-separator').text(TAG_SEPARATOR) ?? '-'
  const isNamed = component !== '' && (option('include-component-in-tag').flag() ?? setup.tagsComponent)
  const prefix =
    (isNamed ? component + separator : '') + (option('include-v-in-tag').flag() === false ? '' : 'v')
  const versioning = type.versioning ?? option('versioning').choice(VERSIONINGS) ?? 'default'
  const recorded = record?.record()
  if (recorded && versioning !== 'prerelease' && stableVersion(recorded.version) === null)
    record?.gap(
      `is ${quote(recorded.version)}. release-please would keep its suffix, and gitwise names a stable version`,
      'prerelease',
    )
  const isTagged = reading.tagsWith(prefix).length > 0
  const start =
    setup.config.at('last-release-sha').text(FORMS.hash) ??
    (isTagged ? undefined : setup.config.at('bootstrap-sha').text(FORMS.hash))
  const isFixed = Object.hasOwn(ALWAYS, versioning)
  const settings: Translated['settings'] = {
    'tag-prefix': prefix,
    initial: type.first ?? option('initial-version').text(FORMS.version) ?? '1.0.0',
    'zero-major': !isFixed && option('bump-minor-pre-major').flag() ? 'minor' : undefined,
    'zero-minor': !isFixed && option('bump-patch-for-minor-pre-major').flag() ? 'patch' : undefined,
    ...(versioning === 'prerelease' && prereleaseOf(member)),
    'release-as': option('release-as').value === '' ? undefined : option('release-as').text(FORMS.version),
    recorded: recorded?.version === '0.0.0' ? undefined : recorded,
    since: start,
    // All the files of a commit without files are excluded, if any are.
    'empty-commits': option('exclude-paths').isSet
      ? 'none'
      : setup.members.length === 1 && path === '.'
        ? undefined
        : 'all',
    rules: rulesOf(option('changelog-sections'), type, versioning),
    exclude: option('exclude-paths')
      .texts()
      ?.map(folder => reading.path(folder)),
    ...(await writtenFiles(member, releaseType, reading)),
  }
  return { path: reading.path(path), component, releaseType, settings }
}

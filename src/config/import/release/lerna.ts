import type { BumpRule } from '../../../model/release-config.js'
import { nameMatcher } from '../../../util/glob.js'
import { folderOf, nameOf } from '../../../util/paths.js'
import { quote } from '../../../util/text.js'
import { isRecord } from '../../../util/values.js'
import { FORMS } from '../../choices.js'
import { TAG_SEPARATOR } from '../../release/forms.js'
import { Modules } from '../script/modules.js'
import { CHANGELOG, optionalFile } from './files.js'
import type { Reader, Reading, Settings } from './reading.js'
import { ESLINT_RULES, forTypes } from './rules.js'
import type { Section } from './section.js'

type Option = (key: string) => Section

/** Whatever changed a package gives it at least a patch. */
function rulesOf(preset: Section): BumpRule[] {
  const given = (isRecord(preset.value) ? preset.at('name') : preset).text() ?? 'angular'
  const name = given.replace(/^conventional-changelog-/, '')
  if (name === 'eslint') return [...ESLINT_RULES, { bump: 'patch' }]
  if (name !== 'angular' && name !== 'conventionalcommits')
    preset.gap(`names ${quote(given)}, which gitwise does not know, so only \`feat\` is a minor`, 'rules')
  return [
    ...forTypes(name === 'conventionalcommits' ? ['feat', 'feature'] : ['feat'], 'minor'),
    { bump: 'patch' },
  ]
}

/** The folder and manifest of each package that lerna gives a version. */
async function membersOf(
  option: Option,
  globs: string[] | undefined,
  reading: Reading,
): Promise<[string, Section][]> {
  const { texts, packages } = await reading.source.project()
  const workspace = packages.map(({ path }) => path).filter(path => path !== '')
  const wanted =
    globs ?? (workspace.length > 0 && reading.base === '' ? undefined : [reading.path('packages/*')])
  const isMember = wanted ? nameMatcher(wanted) : (path: string) => workspace.includes(path)
  const members: [string, Section][] = []
  for (const file of texts.keys()) {
    const path = folderOf(file) || '.'
    if (nameOf(file) !== 'package.json' || !isMember(path)) continue
    const manifest = await reading.parseOrNote(file)
    const isSkipped = !manifest.at('version').isSet || option('private').flag() === false
    if (manifest.at('private').value !== true || !isSkipped) members.push([path, manifest])
  }
  return members
}

/** The packages that are released whenever any is. */
function noteForced(forced: Section): void {
  if (forced.isSet && forced.value !== false)
    forced.gap('is not followed, so a package that has not changed is not released', 'groups')
}

export const read: Reader = async ([file = ''], reading) => {
  // lerna.json may have comments.
  const text = (await reading.source.read(file)) ?? ''
  const config = reading.section(
    file,
    await new Modules(file, reading.source, () => undefined).read(file, text),
  )
  const option: Option = key =>
    config
      .at('command', 'version', key)
      .or(config.at('command', 'publish', key))
      .or(config.at(key))
  const version = config.at('version')
  if (!version.isSet) return null
  const prefix = option('tagVersionPrefix').text(FORMS.tagPrefix) ?? 'v'
  // Each release writes the version here, so a placeholder shows that lerna only runs tasks.
  if (version.value === '0.0.0' && reading.tagsWith(prefix).some(tag => tag.version.version !== '0.0.0'))
    return null

  const inRepository = (glob: string): string =>
    glob.replace(/^(!?)(.*)/, (_, not: string, rest: string) => not + reading.path(rest))
  const globs = config.at('packages').texts()?.map(inRepository)
  const members = await membersOf(option, globs, reading)
  const exclude = option('ignoreChanges')
    .texts()
    ?.map(glob => (glob.includes('/') ? inRepository(glob) : `**/${glob}`))
  const isPrerelease = option('conventionalPrerelease').value === true
  const shared: Settings = {
    branches: option('allowBranch').value === false ? undefined : option('allowBranch').texts(),
    'zero-major': 'minor',
    'zero-minor':
      option('premajorVersionBump').choice(['default', 'force-patch']) === 'force-patch'
        ? 'patch'
        : undefined,
    prerelease: isPrerelease ? (option('preid').text(FORMS.prerelease) ?? 'alpha') : undefined,
    'merge-titles': false,
    'empty-commits': 'none',
    'first-prerelease': '-NAME.0',
    rules: rulesOf(option('changelogPreset')),
    changelog:
      option('changelog').flag() !== false &&
      (reading.base === '' || version.value === 'independent' ? CHANGELOG : `/${reading.path(CHANGELOG)}`),
    manifests: ['npm'],
  }
  if (option('bump').isSet) option('bump').gap('is not followed, so the commits decide the bump', 'rules')
  if (version.value !== 'independent') {
    const paths = members.map(([path]) => path)
    const isWhole = paths.length === 0 || paths.includes('.') || option('forcePublish').isSet
    const include = isWhole ? undefined : (globs ?? foldersOf(paths))
    const written: Settings = {
      members:
        option('forcePublish').value === true || option('forcePublish').value === '*' || paths.includes('.')
          ? 'all'
          : 'changed',
      files: [optionalFile(file, { entry: 'version' })],
    }
    return {
      file,
      release: { ...shared, ...written, 'tag-prefix': prefix, recorded: version.record(), include, exclude },
    }
  }

  noteForced(option('forcePublish'))
  const separator = option('tagVersionSeparator').text(TAG_SEPARATOR) ?? '@'
  const packages = members.map(([path, manifest]) => {
    const name = manifest.at('name').text() ?? nameOf(path)
    return [
      name,
      { path, 'tag-prefix': name + separator, recorded: manifest.at('version').record(), exclude },
    ] as const
  })
  return {
    file,
    release: {
      ...shared,
      root: false,
      cascade: { through: ['runtime', 'optional', 'peer', 'dev'], 'linked-only': true },
      packages: Object.fromEntries(packages),
    },
  }
}

/** `packages/*` for the members in that folder, which also covers those that come later. */
function foldersOf(paths: readonly string[]): string[] {
  return [...new Set(paths.map(path => (folderOf(path) === '' ? path : `${folderOf(path)}/*`)))]
}

import type {
  BumpRule,
  FileSetting,
  ReleaseSettings,
  SeriesSettings,
  WrittenFiles,
} from '../../../model/release-config.js'
import type { Bump } from '../../../model/release.js'
import { isPatternSource } from '../../../util/regex.js'
import { quote } from '../../../util/text.js'
import { CHANGELOG, optionalFile } from './files.js'
import { fromZero, type Reader, type Reading } from './reading.js'
import { globOf } from './regex-glob.js'
import { forTexts, forTypes, NOTHING_ELSE } from './rules.js'
import type { Section } from './section.js'

const variable = (name: string): string => String.raw`\$(?:${name}|\{${name}\})`
const PARTS = ['major', 'minor', 'patch'].map(variable).join(String.raw`\.`)
const SUFFIXES = String.raw`(?:[-.]?${variable('prerelease')})?(?:\.?${variable('devrelease')})?`
const VERSION = new RegExp(`${variable('version')}|${PARTS}${SUFFIXES}`)

/** Where each `version_provider` keeps the version: a file, and the keys that may lead to it there. */
const PROVIDERS: Readonly<Record<string, readonly string[]>> = {
  pep621: ['pyproject.toml', 'project.version'],
  uv: ['pyproject.toml', 'project.version'],
  poetry: ['pyproject.toml', 'tool.poetry.version'],
  cargo: ['Cargo.toml', 'workspace.package.version', 'package.version'],
  npm: ['package.json', 'version'],
  composer: ['composer.json', 'version'],
}

const ECOSYSTEMS: Readonly<Record<string, WrittenFiles['manifests']>> = {
  'pyproject.toml': ['python'],
  'Cargo.toml': ['cargo'],
  'package.json': ['npm'],
}

/** Types match by their start, so `feature` and `fixed` count. */
const USUAL_RULES = [...forTypes(['feat*'], 'minor'), ...forTypes(['fix*', 'refactor*', 'perf*'], 'patch')]
const INCREMENTS = ['MAJOR', 'MINOR', 'PATCH'] as const

async function recordOf(config: Section, reading: Reading): Promise<SeriesSettings['recorded']> {
  const provider = config.at('version_provider').choice(['commitizen', 'scm', ...Object.keys(PROVIDERS)])
  if (provider === 'scm') return undefined
  const [file, ...keys] = PROVIDERS[provider ?? ''] ?? []
  if (file === undefined) return config.at('version').record()
  const manifest = await reading.parseOrNote(reading.path(file))
  return keys
    .map(key => manifest.at(...key.split('.')))
    .find(({ isSet }) => isSet)
    ?.record()
}

/** An entry of `version_files` is a glob, perhaps with a colon and a pattern for lines. */
function versionFile(entry: Section, reading: Reading): FileSetting[] {
  const [, glob, pattern = ''] = /^([^:]+):?(.*)$/s.exec(entry.text() ?? '') ?? []
  const lines = pattern.replaceAll('(?P<', '(?<') || '.'
  if (isPatternSource(lines)) return glob ? [optionalFile(reading.path(glob), { lines })] : []
  entry.gap('is not followed, as its pattern is not one that JavaScript knows', 'files')
  return []
}

function writtenFiles(config: Section, reading: Reading): WrittenFiles {
  const provider = config.at('version_provider').text() ?? 'commitizen'
  const [manifest = '', ...keys] = PROVIDERS[provider] ?? []
  const manifests = (reading.base === '' && ECOSYSTEMS[manifest]) || []
  const ownKey = `${config.file.endsWith('.toml') ? 'tool.' : ''}commitizen.version`
  const records =
    provider === 'commitizen'
      ? [optionalFile(config.file, { key: ownKey })]
      : keys.map(key => optionalFile(reading.path(manifest), { key }))
  // Without the setting, the changelog is up to a flag, so one that exists is taken to be kept up.
  const isKept = config.at('update_changelog_on_bump').flag()
  const changelog = config.at('changelog_file').text() ?? (isKept ? CHANGELOG : undefined)
  const listed = config
    .at('version_files')
    .items()
    .flatMap(entry => versionFile(entry, reading))
  return {
    changelog: isKept !== false && changelog && reading.path(changelog),
    manifests,
    members: 'none',
    files: [...listed, ...(manifests.length > 0 ? [] : records)],
  }
}

/** Each key of `bump_map` is a regular expression for the start of a word that `bump_pattern` found in a line. */
function customRules(custom: Section): BumpRule[] {
  const pattern = custom.at('bump_pattern').text()
  return custom
    .at('bump_map')
    .entries()
    .flatMap(([key, increment]): BumpRule[] => {
      const bump = (increment.choice(INCREMENTS)?.toLowerCase() ?? 'none') as Bump
      if (/!\$?$|^\^?BREAKING.{0,8}CHANGE/.test(key))
        return bump === 'major' ? [] : [{ breaking: true, bump }]
      const type = globOf(key, { slashes: false })
      const word = key.replace(/^\^|\\(?=\W)/g, '')
      // A pattern without a colon also finds words in headers that are not conventional.
      if (type !== null && pattern?.includes(':') === false && type.replaceAll('\\', '') === `${word}*`)
        return forTexts(pattern.startsWith('^') ? 'line-starts' : 'contains', [word], bump)
      if (type !== null && /^[\w*?+@(){},|[\]-]+$/.test(type)) return [{ type: type.toLowerCase(), bump }]
      increment.gap('is not read, as it is more than the start of a type', 'rules')
      return []
    })
}

function rulesOf(config: Section): BumpRule[] {
  const name = config.at('name').text() ?? 'cz_conventional_commits'
  if (name === 'cz_customize' && config.at('customize', 'bump_map').isSet)
    return customRules(config.at('customize'))
  if (name !== 'cz_conventional_commits' && name !== 'cz_customize')
    config.at('name').gap(`is ${quote(name)}, which gitwise does not know, so the usual bumps apply`, 'rules')
  return USUAL_RULES
}

function firstPrerelease(config: Section): string {
  const scheme = config
    .at('version_scheme')
    .or(config.at('version_type'))
    .choice(['pep440', 'semver', 'semver2'])
  const offset = config.at('prerelease_offset').value
  const number = typeof offset === 'number' ? offset : 0
  return { pep440: `NAME${number}`, semver: `-NAME${number}`, semver2: `-NAME.${number}` }[scheme ?? 'pep440']
}

export const read: Reader = async (files, reading) => {
  for (const file of files) {
    const whole = await reading.parse(file)
    const config = file.endsWith('.toml') ? whole.at('tool', 'commitizen') : whole.at('commitizen')
    if (!config.isSet) continue
    const prefixOf = (format: Section): string => format.prefixIn(format.text() ?? '$version', VERSION)
    const prefix = prefixOf(config.at('tag_format'))
    const isNew = reading.tagsWith(prefix).length === 0
    // Until the first tag in the new format, the last one in an old format is the last release.
    const formerPrefixes = isNew ? config.at('legacy_tag_formats').items().map(prefixOf) : []
    const [former] = formerPrefixes
      .flatMap(each => reading.tagsWith(each))
      .sort((a, b) => b.version.compare(a.version))
    const staysOnZero = config.at('major_version_zero').flag() ?? false
    const rules = rulesOf(config).map((rule): BumpRule =>
      staysOnZero && rule.bump === 'major' ? { ...rule, bump: 'minor' } : rule,
    )
    const release: ReleaseSettings = {
      'tag-prefix': prefix,
      recorded:
        (await recordOf(config, reading)) ??
        (former ? { version: former.version.version, file } : fromZero(file)),
      since: former?.commit,
      'first-prerelease': firstPrerelease(config),
      'body-headers': 'plain',
      'cancel-reverts': false,
      // commitizen goes on obeying `major_version_zero` after 1.0.0, which `zero-major` would not.
      rules: [...(staysOnZero ? [{ breaking: true, bump: 'minor' } as const] : []), ...rules, NOTHING_ELSE],
      ...writtenFiles(config, reading),
    }
    return { file, release, formerPrefixes }
  }
  return null
}

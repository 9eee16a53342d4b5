import type { BranchSetting, BumpRule, WrittenFiles } from '../../../model/release-config.js'
import type { Bump } from '../../../model/release.js'
import { isNegated } from '../../../util/glob.js'
import { escapePattern } from '../../../util/regex.js'
import { quote, splitList } from '../../../util/text.js'
import { FORMS } from '../../choices.js'
import { assignedTo, CHANGELOG, fileWithKey, optionalFile } from './files.js'
import { fromZero, type Reader, type Reading, type Settings } from './reading.js'
import { globOf } from './regex-glob.js'
import { forTexts, forTypes, GIT_REVERT, NOTHING_ELSE } from './rules.js'
import type { Section } from './section.js'

const BUMPS = ['major', 'minor', 'patch'] as const
/** `default_bump_level` is a number. */
const LEVELS: readonly Bump[] = ['none', 'patch', 'patch', 'minor', 'major']

interface Parser extends Record<(typeof BUMPS)[number] | 'other', string> {
  /** Whether its tags are texts anywhere in a message, and not types. */
  isText?: boolean
}

const CONVENTIONAL: Parser = {
  major: '',
  minor: 'feat',
  patch: 'fix perf',
  other: 'build chore ci docs style refactor test',
}
const PARSERS: Readonly<Record<string, Parser>> = {
  conventional: CONVENTIONAL,
  'conventional-monorepo': CONVENTIONAL,
  angular: CONVENTIONAL,
  scipy: {
    major: 'API DEP',
    minor: 'ENH FEAT',
    patch: 'BLD BUG MAINT',
    other: 'DEV BENCH DOC STY TST REL TEST',
  },
  tag: { major: '', minor: ':sparkles:', patch: ':nut_and_bolt:', other: '', isText: true },
  emoji: {
    major: ':boom:',
    minor: ':sparkles: :children_crossing: :lipstick: :iphone: :egg: :chart_with_upwards_trend:',
    patch:
      ':ambulance: :lock: :bug: :zap: :goal_net: :alien: :wheelchair: :speech_balloon: :mag: :apple: :penguin: :checkered_flag: :robot: :green_apple:',
    other: '',
    isText: true,
  },
}

/** Keys that only version 7 has. */
const OLD_KEYS = ['branch', 'version_variable', 'version_source', 'upload_to_pypi', 'upload_to_repository']
/** The tool's name and the major version after it, in a requirement or in a workflow's `uses`. */
const PINNED =
  /python-semantic-release["']?\s*(?:@(?:\w{40}\s*#\s*)?v|[=~]=|=\s*["'][~^=]*|>=[\d. ]+,\s*<=?|<=?)\s*(\d+)/

/** The major version of the tool that the project runs, if anything says so. Several defaults changed in 10. */
async function toolVersion(config: Section, { source, base }: Reading): Promise<number | undefined> {
  if (OLD_KEYS.some(key => config.at(key).isSet)) return 7
  const files = [`${base}pyproject.toml`, ...source.list('.github/workflows/')]
  await source.preload(files)
  for (const file of files) {
    const [pin = '', major] = PINNED.exec((await source.read(file)) ?? '') ?? []
    if (major) return Number(major) - (/<\s*\d+$/.test(pin) ? 1 : 0)
  }
  return undefined
}

/** The section `[semantic_release]` of a setup.cfg. */
function iniSection(text: string): Record<string, unknown> {
  const section = text.split(/^\[semantic_release\]/m)[1]?.split(/^\[/m)[0] ?? ''
  const pairs = [...section.matchAll(/^(\w+)[ \t]*[=:][ \t]*(.*)/gm)].map(([, key = '', value = '']) => {
    const word = value.trim().toLowerCase()
    return [key, word === 'true' || word === 'false' ? word === 'true' : value.trim()] as const
  })
  return Object.fromEntries(pairs)
}

async function configIn(file: string, reading: Reading): Promise<Section> {
  if (file.endsWith('.cfg')) return reading.section(file, iniSection((await reading.source.read(file)) ?? ''))
  const whole = await reading.parse(file)
  return whole.at('tool', 'semantic_release').or(whole.at('semantic_release'))
}

function parserName(config: Section, version: number): string {
  const setting = config.at('commit_parser')
  const given = setting.text() ?? (version < 10 ? 'angular' : 'conventional')
  const name = given.replace(/^semantic_release\.history\.(\w+)_parser$/, '$1')
  if (Object.hasOwn(PARSERS, name)) return name
  setting.gap(`is ${quote(given)}, which gitwise cannot run, so the usual bumps apply`, 'rules')
  return 'conventional'
}

function rulesOf(config: Section, parser: Parser): BumpRule[] {
  const options = config.at('commit_parser_options')
  const tags = (kind: keyof Omit<Parser, 'isText'>): string[] =>
    options
      .at(`${kind}_tags`)
      .or(options.at(`${kind}_tag`))
      .texts() ??
    config
      .at(`parser_angular_${kind}_types`)
      .or(config.at(`${kind}_emoji`))
      .texts()
      ?.flatMap(splitList) ??
    parser[kind].split(' ')
  const allowed = options.at('allowed_tags').texts()
  const rule = (names: string[], bump: Bump): BumpRule[] => {
    const counted = names.filter(name => allowed?.includes(name) ?? true)
    return parser.isText ? forTexts('contains', counted, bump) : forTypes(counted, bump)
  }
  const level = options.at('default_bump_level').value
  const least = (typeof level === 'number' ? LEVELS[level] : undefined) ?? 'none'
  const others = allowed ?? options.at('other_allowed_tags').texts() ?? parser.other.split(' ')
  const rules = [
    ...BUMPS.flatMap(bump => rule(tags(bump), bump)),
    ...(least === 'none' ? [] : rule(others, least)),
  ]
  const rest: BumpRule = config.at('patch_without_tag').flag()
    ? { bump: 'patch' }
    : parser.isText
      ? { bump: least }
      : NOTHING_ELSE
  return [...(rules.some(({ type }) => type?.includes('revert')) ? [GIT_REVERT] : []), ...rules, rest]
}

function branchesOf(config: Section): (string | BranchSetting)[] {
  if (!config.at('branches').isSet) return config.at('branch').texts() ?? ['main', 'master']
  return config
    .at('branches')
    .entries()
    .flatMap(([, branch]): (string | BranchSetting)[] => {
      const match = branch.at('match').text() ?? '(main|master)'
      const name = globOf(match === '*' ? '.*' : match)
      if (name === null) branch.at('match').gap('is not read, as no glob says the same', 'branches')
      const prerelease =
        branch.at('prerelease').flag() && (branch.at('prerelease_token').text(FORMS.prerelease) ?? 'rc')
      return name === null ? [] : [prerelease ? { name, prerelease } : name]
    })
}

function zeroSettings(
  config: Section,
  version: number | undefined,
  prefix: string,
  reading: Reading,
): Settings {
  const allowsZero = config.at('allow_zero_version')
  if (allowsZero.flag() ?? (version !== undefined && version < 10))
    return {
      recorded: fromZero(config.file),
      'zero-major': config.at('major_on_zero').flag() === false ? 'minor' : undefined,
    }
  const isOnZero = reading.tagsWith(prefix)[0]?.version.major === 0
  if (isOnZero && !allowsZero.isSet && version === undefined)
    reading.gaps.add(
      `In ${quote(config.file)}, \`allow_zero_version\` is not set, so the next version is 1.0.0, as it is since version 10 of python-semantic-release. To stay on 0.x, set it to \`true\`.`,
    )
  return { initial: '1.0.0', minimum: '1.0.0' }
}

/** The parser for monorepos takes the commits in some paths, which are the config's folder unless it says more. */
function pathSettings(options: Section, reading: Reading): Settings {
  const filters = options.at('path_filters').texts() ?? ['.']
  const include = filters.filter(filter => !isNegated(filter)).map(filter => reading.path(filter))
  const exclude = filters.filter(isNegated).map(filter => reading.path(filter.slice(1)))
  if (options.at('scope_prefix').text())
    options
      .at('scope_prefix')
      .gap('is not followed, so only its paths decide whether a commit counts', 'rules')
  return {
    include: include.includes('.') ? undefined : include,
    exclude: exclude.length > 0 ? exclude : undefined,
  }
}

function changelogOf(config: Section, reading: Reading): string | undefined {
  const section = config.at('changelog')
  const file = section
    .at('default_templates', 'changelog_file')
    .or(section.at('changelog_file'))
    .or(config.at('changelog_file'))
    .text()
  // A project's own templates may write any file.
  return file || !section.at('template_dir').isSet ? reading.path(file ?? CHANGELOG) : undefined
}

/** An entry is `FILE:NAME`, and a final `:tf` says that the file has the tag. Version 7 lists them with commas. */
function writtenFiles(config: Section, prefix: string, reading: Reading): WrittenFiles {
  const entries = (setting: Section) =>
    (setting.texts() ?? []).flatMap(splitList).map(entry => {
      const [file = '', name = '', form] = entry.split(':')
      return { path: reading.path(file), name, lead: form === 'tf' ? escapePattern(prefix) : '' }
    })
  const toml = config.at('version_toml')
  const keyed = entries(toml).flatMap(({ path, name }) => fileWithKey(path, name, toml))
  const assigned = entries(config.at('version_variables').or(config.at('version_variable'))).map(
    ({ path, name, lead }) => optionalFile(path, { after: (name === '*' ? '^' : assignedTo(name)) + lead }),
  )
  // As a manifest, pyproject.toml brings its lockfile along, which the tool leaves to a command.
  const isManifest = keyed.some(
    ({ path, key = '' }) => path === 'pyproject.toml' && /^(?:project|tool\.poetry)\.version$/.test(key),
  )
  return {
    changelog: changelogOf(config, reading),
    manifests: isManifest ? ['python'] : [],
    members: 'none',
    files: [...keyed, ...assigned],
  }
}

export const read: Reader = async ([file = ''], reading) => {
  const config = await configIn(file, reading)
  if (!config.isSet) return null
  const version = await toolVersion(config, reading)
  const format = config.at('tag_format')
  const prefix = format.prefixIn(format.text() ?? 'v{version}', /\{version\}/)
  const parser = parserName(config, version ?? 10)
  const options = config.at('commit_parser_options')
  const readsSquashes =
    options.at('parse_squash_commits').flag() ?? (parser !== 'angular' && (version ?? 10) >= 10)
  const release: Settings = {
    branches: branchesOf(config),
    'tag-prefix': prefix,
    ...zeroSettings(config, version, prefix, reading),
    'body-headers': readsSquashes ? 'listed' : undefined,
    'cancel-reverts': false,
    'merge-titles': false,
    rules: rulesOf(config, PARSERS[parser] ?? CONVENTIONAL),
    ...writtenFiles(config, prefix, reading),
    ...(parser === 'conventional-monorepo' && pathSettings(options, reading)),
  }
  return { file, release }
}

import { isDeepStrictEqual } from 'node:util'
import { nameOf } from '../../../../util/paths.js'
import { quote } from '../../../../util/text.js'
import { Modules } from '../../script/modules.js'
import { everyOutcome, type Decide } from '../../script/outcomes.js'
import { defaultOf, doubtAbout, isTable, own, settled } from '../../script/values.js'
import { optionalFile } from '../files.js'
import type { Reader, Reading, Settings } from '../reading.js'
import type { Section } from '../section.js'
import { branchesOf } from './branches.js'
import { analyzerOptions, changelogFile } from './plugins.js'
import { rulesOf } from './release-rules.js'

/** Shared configs that release one folder of a monorepo, with tags such as `NAME-v1.2.3`. */
const FOR_ONE_FOLDER = ['semantic-release-monorepo', 'semantic-release-commit-filter']
/** Shared configs that only choose where to publish. */
const NO_EFFECT = ['@semantic-release/gitlab-config', '@semantic-release/apm-config']
/** Runs the tool for each member of a workspace, with tags such as `NAME@1.2.3`. */
const FOR_ALL_MEMBERS = /(?:^|\/)multi-semantic-release$/
const VERSION = /\$\{\s*version\s*\}|<%=\s*version\s*%>/

/** Another file of the repository that the config names. */
async function required(name: Section, modules: Modules, reading: Reading): Promise<Section> {
  const text = name.text()
  const found = text === undefined ? undefined : await modules.find(text, name.file)
  if (found) return reading.section(found.file, defaultOf(found.value))
  if (text !== undefined && ![...FOR_ONE_FOLDER, ...NO_EFFECT].includes(text))
    name.gap(`is ${quote(text)}, which is no file of this repository, so its settings are left out`)
  return name.holding(undefined)
}

async function configIn(file: string, modules: Modules, reading: Reading): Promise<Section> {
  if (nameOf(file) === 'package.json') return (await reading.parse(file)).at('release')
  reading.lastParsed = file
  const value = await settled(defaultOf(await modules.read(file, (await reading.source.read(file)) ?? '')))
  if (isTable(value) || value === null) return reading.section(file, value)
  const cause = doubtAbout(value)
  throw new Error(
    cause
      ? `It depends on ${String(cause)}, and is never run. Write its values out.`
      : 'It is not a map of keys and values. Make it one.',
  )
}

/** A series for each member of the workspace. */
async function memberSettings(separator: string, reading: Reading): Promise<Settings> {
  const members = (await reading.source.project()).packages.filter(({ path }) => path !== '')
  const packages = members
    .filter(
      ({ name, manifest }) => manifest.private !== true || reading.tagsWith(name + separator).length > 0,
    )
    .map(({ name, path }) => [name, { path, 'tag-prefix': name + separator }] as const)
  return packages.length > 0 ? { root: false, packages: Object.fromEntries(packages) } : {}
}

async function tagSettings(
  format: Section,
  shared: readonly unknown[],
  manifest: Section,
  reading: Reading,
): Promise<Settings> {
  if (dependenciesOf(manifest).some(name => FOR_ALL_MEMBERS.test(name)))
    return { ...(await memberSettings('@', reading)), cascade: true }
  const isForFolder = FOR_ONE_FOLDER.some(name => shared.includes(name))
  if (isForFolder && reading.base === '') return memberSettings('-v', reading)
  const usual = `${isForFolder ? `${manifest.at('name').text() ?? ''}-` : ''}v\${version}`
  const text = format.isSet ? format.text() : usual
  return {
    'tag-prefix': text && format.prefixIn(text, VERSION),
    include: isForFolder ? [reading.path()] : undefined,
  }
}

function dependenciesOf({ value }: Section): string[] {
  const lists = [own(value, 'dependencies'), own(value, 'devDependencies')]
  return lists.filter(isTable).flatMap(list => Object.keys(list))
}

async function translate(
  file: string,
  manifest: Section,
  reading: Reading,
  decide?: Decide,
): Promise<Settings> {
  const modules = new Modules(file, reading.source, () => undefined, decide)
  const config = await configIn(file, modules, reading)
  const shared = config.at('extends').items()
  const layers = [config]
  for (const name of shared.toReversed()) layers.push(await required(name, modules, reading))
  // The nearest config that has a key gives all of its value.
  const option = (key: string): Section =>
    layers.map(layer => layer.at(key)).reduce((near, far) => near.or(far))
  const analyzer = analyzerOptions(option('plugins'), option('analyzeCommits'))
  const analyzerOption = (key: string): Section => analyzer.at(key).or(option(key))
  const rules = analyzerOption('releaseRules')
  const names = shared.map(({ value }) => value)
  const changelog = changelogFile(option('plugins'), option('changelogFile'))
  return {
    branches: branchesOf(option('branches')),
    initial: '1.0.0',
    'merge-titles': false,
    rules: rulesOf(
      analyzerOption,
      typeof rules.value === 'string' ? await required(rules, modules, reading) : rules,
    ),
    changelog: changelog && reading.path(changelog),
    // A config in a folder releases that folder's package.
    ...(reading.base !== '' && {
      manifests: [],
      files: [optionalFile(reading.path('package.json'), { key: 'version' })],
    }),
    ...(await tagSettings(option('tagFormat'), names, manifest, reading)),
  }
}

export const read: Reader = async (files, reading) => {
  const manifestFile = reading.path('package.json')
  const manifest = await reading.parseOrNote(manifestFile)
  const isUsed = dependenciesOf(manifest).some(
    name => name === 'semantic-release' || FOR_ALL_MEMBERS.test(name),
  )
  const hasKey = isTable(own(manifest.value, 'release'))
  const file = files.find(each => each !== manifestFile || hasKey) ?? (isUsed ? manifestFile : undefined)
  if (file === undefined) return null
  // Configs often ask the environment which plugins to add. That is no gap if every answer gives the same settings.
  const outcomes = await everyOutcome(async decide => {
    const trial = reading.afresh()
    const release = await translate(file, manifest, trial, decide).catch(() => null)
    return { release, gaps: [...trial.gaps] }
  })
  const [first] = outcomes
  const isLikeFirst = (release: Settings | null): boolean =>
    isDeepStrictEqual({ ...release, changelog: false }, { ...first?.release, changelog: false })
  if (!first?.release || !outcomes.every(({ release }) => isLikeFirst(release)))
    return { file, release: await translate(file, manifest, reading) }
  for (const gap of outcomes.flatMap(({ gaps }) => gaps)) reading.gaps.add(gap)
  const changelog = outcomes.map(({ release }) => release?.changelog).find(Boolean)
  return { file, release: { ...first.release, changelog } }
}

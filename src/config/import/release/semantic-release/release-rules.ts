import type { BumpRule } from '../../../../model/release-config.js'
import { exceeds } from '../../../../release/bump.js'
import { quote } from '../../../../util/text.js'
import { Unknown } from '../../script/values.js'
import { alsoIfBreaking, ESLINT_RULES, forTexts, forTypes, NOTHING_ELSE } from '../rules.js'
import type { Section } from '../section.js'

const SKIPPED = alsoIfBreaking({ contains: ['[skip release]', '[release skip]'], bump: 'none' })
const REVERT = { type: 'revert', contains: ['This reverts commit'] }
const CONVENTIONAL = [...forTypes(['feat'], 'minor'), ...forTypes(['fix', 'perf'], 'patch')]

/** What the analyzer's default rules come to under each preset, whose parser gives them different fields. */
const PRESETS: Readonly<Record<string, readonly BumpRule[]>> = {
  angular: CONVENTIONAL,
  conventionalcommits: CONVENTIONAL,
  eslint: ESLINT_RULES,
  express: forTypes(['perf', 'deps'], 'patch'),
  atom: forTexts(
    'line-starts',
    [':racehorse:', ':bug:', ':penguin:', ':apple:', ':checkered_flag:'],
    'patch',
  ),
  ember: [
    ...forTexts('line-starts', ['[FEATURE'], 'minor'),
    ...forTexts('line-starts', ['[BUGFIX', '[SECURITY'], 'patch'),
  ],
  jshint: [
    ...forTexts('line-starts', ['[[FEAT]]'], 'minor'),
    ...forTexts('line-starts', ['[[FIX]]'], 'patch'),
  ],
}

/** What one field of a rule asks of a commit. Null where gitwise has no way to ask the same. */
function conditionOf(field: string, { value }: Section): Partial<BumpRule> | null {
  if (field === 'breaking' || field === 'revert')
    return value instanceof Unknown ? null : !value ? {} : field === 'revert' ? REVERT : { breaking: true }
  if (typeof value !== 'string' || value === '') return null
  if (field === 'type' || field === 'tag' || field === 'component') return { type: value.toLowerCase() }
  if (field === 'scope') return { scope: value }
  if (field === 'emoji') return { 'line-starts': [value] }
  if (!['subject', 'header', 'message', 'body', 'footer'].includes(field)) return null
  const inner = value.replace(/^\*+|\*+$/g, '')
  if (/(?<!\\)[*?[{(]|^!/.test(inner)) return null
  const text = inner.replace(/\\(.)/g, '$1')
  if (text === '') return {}
  return value.startsWith('*')
    ? { contains: [text] }
    : field === 'subject'
      ? { contains: [`: ${text}`] }
      : { 'line-starts': [text] }
}

function ruleOf(entry: Section): BumpRule[] {
  const release = entry.at('release')
  const bump =
    release.value === false || release.value === null ? 'none' : release.choice(['major', 'minor', 'patch'])
  if (release.value === undefined) entry.gap('is left out, as it has no `release`', 'rules')
  let conditions: Partial<BumpRule> = {}
  for (const [field, setting] of entry.entries().filter(([key]) => key !== 'release')) {
    const condition = conditionOf(field, setting)
    if (condition === null) {
      setting.gap('is a condition that gitwise cannot test, so the rule is left out', 'rules')
      return []
    }
    conditions = { ...conditions, ...condition }
  }
  return bump ? [{ ...conditions, bump }] : []
}

function mayBothMatch(one: BumpRule, other: BumpRule): boolean {
  const differ = (a = '*', b = '*'): boolean => a !== b && /^[\w-]+$/.test(a + b)
  return !differ(one.type, other.type) && !differ(one.scope, other.scope)
}

/**
 * The analyzer takes the highest match, where gitwise takes the first. Its `release: false` beats the rules above it
 * in the list, short of a major, and loses to those below it.
 */
function inFirstMatchOrder(rules: readonly BumpRule[]): BumpRule[] {
  const ordered = rules
    .filter(({ bump }) => bump !== 'none')
    .sort((a, b) => Number(exceeds(b.bump, a.bump)) - Number(exceeds(a.bump, b.bump)))
  for (const [at, rule] of rules.entries()) {
    const wins = (other: BumpRule): boolean =>
      other.bump === 'major' || (rules.indexOf(other) > at && mayBothMatch(rule, other))
    if (rule.bump === 'none') ordered.splice(ordered.findLastIndex(wins) + 1, 0, rule)
  }
  return ordered
}

function presetOf(option: (key: string) => Section): string {
  const setting = option('preset').or(option('config'))
  const given = setting.text() ?? 'angular'
  const name = given.toLowerCase().replace(/^conventional-changelog-/, '')
  if (Object.hasOwn(PRESETS, name)) return name
  setting.gap(`is ${quote(given)}, which gitwise does not know, so the usual bumps apply`, 'rules')
  return 'conventionalcommits'
}

/** The lines that mark a breaking change here, and not in every project. */
function ownKeywords(parser: Section): string[] {
  if (parser.at('headerPattern').isSet)
    parser
      .at('headerPattern')
      .gap('is not followed, so headers are read as conventional ones. `header.pattern` sets another grammar')
  const keywords = parser.at('noteKeywords').texts() ?? []
  return keywords
    .filter(word => !/^BREAKING[ -]CHANGES?:?$/i.test(word))
    .flatMap(word => [`${word}:`, `${word} `])
}

const isForAllBreaking = (rule: BumpRule): boolean => rule.breaking === true && Object.keys(rule).length === 2

/** The analyzer's verdicts as gitwise's rules. */
export function rulesOf(option: (key: string) => Section, releaseRules: Section): BumpRule[] {
  const preset = presetOf(option)
  const custom = inFirstMatchOrder(releaseRules.items().flatMap(ruleOf))
  const forBreaking = custom.find(isForAllBreaking)
  // The defaults apply only where no custom rule matches, so such a rule also holds down a breaking change.
  const capped = custom.flatMap((rule, at) =>
    custom.slice(0, at).some(isForAllBreaking) ? [rule] : alsoIfBreaking(rule),
  )
  // The angular parser finds no type before `!:`, so no custom rule matches such a header.
  const isMarkSafe = preset !== 'angular' || forBreaking !== undefined || capped.length === custom.length
  const marked: BumpRule[] = isMarkSafe ? [] : [{ contains: ['!: '], breaking: true, bump: 'major' }]
  const keywords = forTexts('line-starts', ownKeywords(option('parserOpts')), forBreaking?.bump ?? 'major')
  return [
    ...SKIPPED,
    ...marked,
    ...(forBreaking ? [...keywords, ...capped] : [...capped, ...keywords]),
    ...(PRESETS[preset] ?? []),
    { ...REVERT, bump: 'patch' },
    NOTHING_ELSE,
  ]
}

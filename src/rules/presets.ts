import type { Preset, RuleLevel, RuleSetting } from '../model/config.js'

type Row = RuleLevel | (Record<string, unknown> & { level: RuleLevel })
type Table = Readonly<Record<string, Row>>

const RECOMMENDED: Table = {
  'header-format': 'error',
  'type-enum': 'error',
  'type-case': 'error',
  'header-max-length': 'error',
  autosquash: 'error',
  wip: 'warning',
  'subject-case': 'warning',
  'subject-full-stop': 'warning',
  'subject-imperative': 'warning',
  'subject-vague': 'warning',
  'body-leading-blank': 'warning',
  'body-max-line-length': 'warning',
  'breaking-format': 'warning',
  'release-as': 'warning',
  'body-quality': 'notice',
  'breaking-explained': 'warning',
  'type-mismatch': 'warning',
  'scope-mismatch': 'warning',
  'subject-mismatch': 'notice',
  'body-mismatch': 'notice',
  'breaking-unmarked': 'warning',
  'mixed-concerns': 'notice',
  secret: 'error',
  'sensitive-file': 'error',
  'conflict-marker': 'error',
  'large-file': 'warning',
  'debug-code': 'notice',
  'security-reference': 'notice',
  'release-surprise': 'warning',
  'tag-mismatch': 'warning',
  'config-changed': 'notice',
}

/** A rule that a preset does not name is off. The levels stand apart from the rules so that a run loads only those it needs. */
const PRESET_TABLES: Readonly<Record<Preset, Table>> = {
  recommended: RECOMMENDED,
  plain: { ...RECOMMENDED, 'type-enum': 'off', 'type-case': 'off' },
  area: { ...RECOMMENDED, 'type-enum': 'off', 'type-case': 'off' },
  gitmoji: RECOMMENDED,
  tiered: {
    ...RECOMMENDED,
    'subject-case': 'error',
    'subject-full-stop': 'error',
    'subject-imperative': 'error',
    'subject-vague': 'error',
    'body-leading-blank': 'error',
    'body-max-line-length': { level: 'error', max: 72 },
    'body-quality': { level: 'error', structure: true },
    'breaking-explained': 'error',
    'mixed-concerns': 'warning',
    'debug-code': 'warning',
    'security-reference': 'warning',
    'ai-attribution': 'error',
    'branch-name': 'warning',
    'protected-branch': 'warning',
  },
  conventional: {
    'type-empty': 'error',
    'type-enum': 'error',
    'type-case': 'error',
    'subject-empty': 'error',
    'subject-case': 'error',
    'subject-full-stop': 'error',
    'header-max-length': 'error',
    'header-trim': 'error',
    'header-breaking-change': 'error',
    'body-leading-blank': 'warning',
    'body-max-line-length': 'error',
    'footer-leading-blank': 'warning',
    'footer-max-line-length': 'error',
    'release-surprise': 'notice',
    'config-changed': 'notice',
  },
}

export function presetRuleNames(preset: Preset): string[] {
  return Object.keys(PRESET_TABLES[preset])
}

export function presetSetting(preset: Preset, name: string): RuleSetting {
  const row = PRESET_TABLES[preset][name] ?? 'off'
  const { level, ...options } = typeof row === 'string' ? { level: row } : row
  return { level, options }
}

import { Gaps } from '../../engine/gaps.js'
import { Judge } from '../../engine/judge.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config, Settings } from '../../model/config.js'
import type { CommitReport } from '../../model/report.js'
import { listing, plural } from '../../util/text.js'
import { configOf } from './convention.js'
import type { Proposal } from './habits.js'

// Tries a proposal on the history, and eases each rule that the project plainly does not follow.

type Rules = NonNullable<Settings['rules']>
type Setting = Rules[string]

const TRIED_COMMITS = 200
/** A rule may object to this share of the messages, because every history has its slips. */
const SLIPS = { error: 0.02, warning: 0.03 }
const FEWEST_OBJECTIONS = 3
/** An error that the project makes more often than this would be a nuisance as a warning too. */
const MOST_WARNED = 0.1
/** Past this share, a rule is not the project's at all. */
const MOST_NOTICED = 0.3
/** A history keeps to a narrower width if no line passes it, though this many come close. */
const NARROW = { widths: [72, 80], closeBy: 8, fewestClose: 15 }

const widths = (...all: number[]): Setting[] => all.map(max => ({ max }))

/**
 * The rules on style, each with the options to try before its level is lowered. The others stay as they are, so
 * vague subjects, unfinished work, secrets and misspelt footers are reported whatever the history holds.
 */
const STYLE_RULES: Readonly<Record<string, readonly Setting[]>> = {
  'header-format': [],
  'type-enum': [],
  'type-case': [],
  'scope-enum': [],
  'header-max-length': widths(80, 100, 120, 150, 200),
  'subject-case': [{ start: 'capital' }, { start: 'lower' }],
  'subject-full-stop': [],
  'subject-imperative': [],
  'body-leading-blank': [],
  'body-max-line-length': widths(80, 100, 120),
}
/** Where types release, a header that fails these releases nothing, which must not pass in silence. */
const GUARD_THE_VERSION = ['header-format', 'type-enum']

/** The reports on the messages that the rules do not pass over. */
async function lint(commits: readonly StoredCommit[], config: Config): Promise<CommitReport[]> {
  const judge = await Judge.under(config, 'verdict', new Gaps(config), { alone: true })
  const reports: CommitReport[] = []
  for (const commit of commits.toReversed()) {
    const report = await judge.judge({ commit, source: 'alone' })
    if (!report.skipped && reports.push(report) === TRIED_COMMITS) break
  }
  return reports
}

/** How many of the recent messages one rule objects to, under that setting. */
async function objections(
  commits: readonly StoredCommit[],
  base: readonly Settings[],
  name: string,
  setting: Setting,
): Promise<number> {
  const config = configOf([...base, { rules: { [name]: setting } }])
  const reports = await lint(commits, {
    ...config,
    rules: new Map([...config.rules].filter(([key]) => key === name)),
  })
  return reports.filter(({ findings }) => findings.length > 0).length
}

/** The least change that makes a rule fit the history, if it needs one, and how often it objected before. */
async function fitRule(
  commits: readonly StoredCommit[],
  base: readonly Settings[],
  name: string,
  reports: readonly CommitReport[],
): Promise<{ setting: Setting; count: number } | undefined> {
  const { rules, preset } = configOf(base)
  const level = rules.get(name)?.level
  if (level !== 'error' && level !== 'warning') return undefined
  const total = reports.length
  const count = reports.filter(({ findings }) => findings.some(({ rule }) => rule === name)).length
  const isSlips = (found: number): boolean => found < FEWEST_OBJECTIONS || found <= total * SLIPS[level]
  if (count === 0 && name.endsWith('length') && preset !== 'tiered')
    for (const max of NARROW.widths) {
      if ((await objections(commits, base, name, { max })) > 0) continue
      const close = await objections(commits, base, name, { max: max - NARROW.closeBy })
      return close >= NARROW.fewestClose ? { setting: { max }, count } : undefined
    }
  if (isSlips(count)) return undefined
  for (const setting of STYLE_RULES[name] ?? []) {
    const left = await objections(commits, base, name, setting)
    if (isSlips(left) && left * 2 < count) return { setting, count }
  }
  const guards = GUARD_THE_VERSION.includes(name) && preset !== 'plain' && preset !== 'area'
  // In a plain history that has labels now and then, they do no harm.
  const isHarmless = name === 'header-format' && preset === 'plain'
  if (guards || (level === 'error' && !isHarmless && count <= total * MOST_WARNED))
    return { setting: { level: 'warning' }, count }
  return { setting: { level: count > total * MOST_NOTICED ? 'off' : 'notice' }, count }
}

/** The proposals with all their settings for rules gathered in one, and fitted to the history. */
export async function fitRules(
  commits: readonly StoredCommit[],
  proposals: readonly Proposal[],
): Promise<Proposal[]> {
  const base = proposals.map(({ settings }) => settings)
  const reports = await lint(commits, configOf(base))
  const rules: Rules = {}
  const eased: string[] = []
  for (const name of Object.keys(STYLE_RULES)) {
    const fitted = await fitRule(commits, base, name, reports)
    if (fitted) rules[name] = fitted.setting
    if (fitted?.count) eased.push(`\`${name}\` objected to ${fitted.count}`)
  }
  if (Object.keys(rules).length === 0) return [...proposals]
  const evidence =
    eased.length > 0 ? ` As the preset has them, ${listing(eased, { most: eased.length })}.` : ''
  return [
    ...proposals.map(({ reason, settings }) => ({ reason, settings: { ...settings, rules: undefined } })),
    {
      reason: `These follow the last ${plural(reports.length, 'message')}.${evidence}`,
      settings: { rules: Object.assign({}, ...base.map(each => each.rules), rules) as Rules },
    },
  ]
}

/** How the recent messages fare under the proposals, as a sentence. None where the history has no messages. */
export async function tryOut(
  commits: readonly StoredCommit[],
  proposals: readonly Proposal[],
): Promise<string[]> {
  const reports = await lint(commits, configOf(proposals.map(({ settings }) => settings)))
  const has = (level: string) => (report: CommitReport) => report.findings.some(each => each.level === level)
  const passed = reports.filter(report => !has('error')(report))
  const warned = passed.filter(has('warning')).length
  const warnings = warned > 0 ? `, ${warned} of them with a warning` : ''
  if (reports.length === 0) return []
  return [`This config passes ${passed.length} of the last ${plural(reports.length, 'message')}${warnings}.`]
}

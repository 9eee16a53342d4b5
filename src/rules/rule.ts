import type { Break } from '../model/api.js'
import type { Change, Project } from '../model/change.js'
import type { Commit, Message, Tier } from '../model/commit.js'
import type { Config, Level, MessageStyle } from '../model/config.js'
import type { BodyScore, Detected, Problem } from '../model/report.js'
import { quotedList } from '../util/text.js'

/** What has to be read or worked out before a rule can run, beyond the message. */
export type Need = 'diff' | 'body' | 'detected' | 'breaks'

export interface CommitContext {
  commit: Commit
  /** Parsed from the text with its secrets masked. */
  message: Message
  config: Config
  /** The level at which the rule runs. */
  level: Level
  tier: Tier
  /** Without the files under `ignore.paths`. Null where there is no diff, or no enabled rule needs one. */
  change: Change | null
  /** Whether `ignore.paths` took files out of `change`. */
  hasIgnoredFiles?: boolean
  /** As of the range's last commit. It is there whenever `change` is. */
  project: Project | null
  body: BodyScore | null
  detected: Detected | null
  /** What the commit breaks for users of the last release. It is not looked for where the message declares a break. */
  breaks?: readonly Break[]
  /** `draft` is a commit about to be made, `alone` a message with nothing around it. */
  source: 'range' | 'draft' | 'alone' | 'title'
  /** The branch that the work is on, where that is known. */
  branch: string | null
  /** Text that a squash merge will append to the header, as in ` (#123)`. */
  suffix: string
}

export interface BranchContext {
  config: Config
  branch: string
  primaryBranch: string
  /** Whether commits are being made on this branch or pushed straight to it, outside a pull request. */
  direct: boolean
  /** The messages of the commits being judged, and of the pull request where there is one. */
  messages: readonly Message[]
}

export type OptionKind = 'number' | 'text' | 'flag' | 'list' | 'pattern' | 'patterns' | 'any'

export interface Option<T = unknown> {
  kind: OptionKind
  default: T
  /** A few words for the reference. */
  about: string
  choices?: readonly string[]
}

const ofKind =
  <T>(kind: OptionKind) =>
  (value: T, about: string): Option<T> => ({ kind, default: value, about })

export const option = {
  number: <T extends number | null>(value: T, about: string): Option<number | T> =>
    ofKind<number | T>('number')(value, about),
  text: ofKind<string>('text'),
  flag: ofKind<boolean>('flag'),
  list: ofKind<readonly string[]>('list'),
  /** A regular expression. Run it through `matchUserPattern`. */
  pattern: ofKind<string>('pattern'),
  patterns: ofKind<readonly string[]>('patterns'),
  /** The first choice is the default. */
  choice: <const T extends string>(choices: readonly [T, ...T[]], about: string): Option<T> => ({
    kind: 'text',
    default: choices[0],
    about,
    choices,
  }),
  /** A value that the rule checks by itself. */
  any: ofKind<unknown>('any'),
}

/** A rule's options as a config gives them. */
export type OptionValues = Readonly<Record<string, unknown>>
type Options = Readonly<Record<string, Option>>
type Values<O extends Options> = { readonly [K in keyof O]: O[K]['default'] }

/** A commit for the reference. The tests make it in a real repository and run the rule on it. */
export interface Example {
  message: string
  /** Files that an earlier commit wrote, and those that this one writes (null deletes). A number is a count of lines. */
  before?: Readonly<Record<string, string | number>>
  files?: Readonly<Record<string, string | number | null>>
  branch?: string
  /** A tag on the earlier commit. */
  released?: string
}

export interface RuleInfo {
  name: string
  /** Why the rule exists, in a sentence or two. */
  reason: string
  /** What to do about a finding. */
  cure: string
  /** `config` is the .gitwise.yml that they need, beyond switching the rule on. Null where none can be written down. */
  examples: { bad: string | Example; good: string | Example; config?: string } | null
  options: Options
  /** A key of the config whose list turns the rule on. */
  impliedBy?: 'scopes'
  /** Its level on a draft pull request. */
  draftLevel?: Level
  /** Whether missing a finding costs more than a reworded message. Where room is short, these come first. */
  urgent?: boolean
  /** Whether a finding stops `gitwise commit` at any level. */
  stopsCommit?: boolean
  /** The one part of a message that it judges, if there is one. */
  part?: 'header' | 'type' | 'scope' | 'subject' | 'body' | 'footer'
  /** What a message with a finding lacks, so that the commands that write can ask the author for it. */
  lacks?: 'type' | 'reason' | 'breaking-mark'
  /** Whether `gitwise fix` settles its findings although they carry no corrected header. */
  repairable?: boolean
  /** The flag of `git rebase` that settles its findings by itself. */
  rebaseFlag?: string
  /** What it asks of a message while it is on. Drafts and repairs follow that. */
  style?: (options: OptionValues, preset: Config['preset']) => MessageStyle
}

export interface CommitRule extends RuleInfo {
  /**
   * A `message` rule passes over generated messages. A `content` rule judges what was committed: it
   * sees those too, and every commit even where only the pull request's title is linted.
   */
  on: 'message' | 'content'
  /** Whether a `message` rule sees generated messages too. */
  seesGenerated?: boolean
  needs: readonly Need[]
  /** Files of the repository that the rule wants in `project.texts`. */
  reads?: (options: OptionValues) => string[]
  check: (context: CommitContext, options: OptionValues) => Problem[]
}

export interface BranchRule extends RuleInfo {
  on: 'branch'
  check: (context: BranchContext, options: OptionValues) => Problem[]
}

/** Its findings arise elsewhere in a run, as in working out the version. The rule gives them a name and a level. */
export interface RunRule extends RuleInfo {
  on: 'run'
}

export type Rule = CommitRule | BranchRule | RunRule

/** The headings of the reference, in its order. */
export const FAMILIES = {
  message: 'The message',
  body: 'The body',
  diff: 'The message against the diff',
  content: 'What must not be committed',
  policy: 'Team policy',
  run: 'The release and the config',
  commitlint: "commitlint's rules",
} as const

export type Family = keyof typeof FAMILIES
export type RuleTable = Readonly<Partial<Record<Family, readonly Rule[]>>>

export const rulesIn = (table: RuleTable): Rule[] => Object.values(table).flat()

/** With these a config can turn commitlint's rule of the same name around, or give it another value. */
interface CommitlintOptions {
  when?: 'always' | 'never'
  value?: unknown
}

/** What a rule's `check` returns: its problems, the message of its one problem, or nothing. */
export type Faults = Problem[] | Problem | string | false | undefined

function toProblems(faults: Faults): Problem[] {
  if (!faults) return []
  return Array.isArray(faults) ? faults : [typeof faults === 'string' ? { message: faults } : faults]
}

type Definition<O extends Options, Context> = Omit<RuleInfo, 'options' | 'style'> & {
  options?: O
  style?: (options: Values<O> & CommitlintOptions, preset: Config['preset']) => MessageStyle
  check: (context: Context, options: Values<O>) => Faults
}

// The config's schema is built from `options`, so the values that reach `check` have these types.
export function defineRule<O extends Options>(
  rule: Definition<O, CommitContext> & {
    on?: CommitRule['on']
    seesGenerated?: boolean
    needs?: readonly Need[]
    reads?: (options: Values<O>) => string[]
  },
): CommitRule {
  const faultsIn = rule.check
  const check: CommitRule['check'] = (context, options) => toProblems(faultsIn(context, options as Values<O>))
  return { on: 'message', needs: [], options: {}, ...rule, check } as CommitRule
}

export function defineBranchRule<O extends Options>(rule: Definition<O, BranchContext>): BranchRule {
  const check: BranchRule['check'] = (context, options) =>
    toProblems(rule.check(context, options as Values<O>))
  return { on: 'branch', options: {}, ...rule, check } as BranchRule
}

/** One fault, with the corrected header where there is one. */
export const problem = (message: string, fix?: string): Problem[] => [
  fix === undefined ? { message } : { message, fix },
]

/** The allowed values, as a finding offers them. */
export const oneOf = (names: Iterable<string>): string => quotedList([...names], { most: 15, last: 'or' })

export function hasOptions(rule: RuleInfo, given: OptionValues): boolean {
  return Object.keys(given).every(key => key in rule.options)
}

/** The rule's options with the configured values over the defaults. */
export function optionValues(rule: RuleInfo, given: OptionValues): OptionValues {
  const defaults = Object.entries(rule.options).map(([name, { default: value }]) => [name, value] as const)
  return { ...Object.fromEntries(defaults), ...given }
}

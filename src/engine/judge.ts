import { parseMessage } from '../message/parse.js'
import { declaredBump, tierOf } from '../message/types.js'
import { isIgnoredByCommitlint } from '../rules/commitlint/ignored.js'
import type { ReadBreaks } from '../model/api.js'
import type { Change, Project } from '../model/change.js'
import type { Commit, Message } from '../model/commit.js'
import type { Config } from '../model/config.js'
import type { CommitReport, Finding } from '../model/report.js'
import type { CommitContext, CommitRule, Need } from '../rules/rule.js'
import { redact } from '../util/secrets/scan.js'
import { enabledRules, toFinding, type Enabled } from './enabled.js'
import type { Gaps } from './gaps.js'
import { ignoring, withoutAllowed, type Ignoring } from './ignore.js'

export interface CommitToJudge
  extends Pick<CommitContext, 'source'>, Partial<Pick<CommitContext, 'branch' | 'suffix'>> {
  commit: Commit
  change?: Change | null
  project?: Project | null
  readBreaks?: ReadBreaks | undefined
  /** Whether only what was committed is judged, as when only a pull request's title is linted. */
  contentOnly?: boolean
  /** Whether it lies in the history that `ignore.before` spares. */
  spared?: boolean
}

/**
 * How much to work out. `verdict` is only what can lead to a finding, `rules` everything that an enabled
 * rule looks at, and `everything` also what no rule needs.
 */
export type Depth = 'verdict' | 'rules' | 'everything'

const isAllowedType = ({ message: { type }, config }: CommitContext): boolean =>
  type !== null && config.allowedTypes.includes(type)

const demandsBody = ({ rule, level }: Enabled<CommitRule>): boolean =>
  level === 'error' && rule.needs.includes('body')

/** What of a commit is not judged: its generated message by most rules, its message by all, or all of it. */
type Spared = 'nothing' | 'generated' | 'message' | 'wholly'

function findingsOf(rules: readonly Enabled<CommitRule>[], context: CommitContext): Finding[] {
  const findings: Finding[] = []
  // Until V8 has optimised this, `for … of` would make an object for each step of each commit.
  rules.forEach(({ rule, level, options }) => {
    context.level = level
    const problems = rule.check(context, options)
    if (problems.length > 0)
      for (const problem of problems) findings.push(toFinding(rule.name, level, problem))
  })
  return withoutAllowed(findings, context.message)
}

function reportOn(
  { commit, message, config, tier, body, detected }: CommitContext,
  spared: Spared,
  findings: Finding[],
): CommitReport {
  const { header, text, type, scope, breaking } = message
  const bump = declaredBump(message, config.types)
  return {
    hash: commit.hash,
    header,
    message: text,
    skipped: spared !== 'nothing',
    type,
    scope,
    breaking,
    tier,
    bump,
    body,
    detected,
    findings,
  }
}

let scorer: typeof import('../analysis/body-score/score.js') | undefined
let detector: typeof import('../analysis/detect/index.js') | undefined

/** Judges commits one by one under one config. The two models load when a commit first needs them. */
export class Judge {
  private readonly needs: ReadonlySet<Need>
  private readonly ignores: Ignoring
  private readonly rulesWhenSpared: Readonly<Record<Spared, readonly Enabled<CommitRule>[]>>

  private constructor(
    private readonly config: Config,
    private readonly depth: Depth,
    private readonly gaps: Gaps,
    private readonly rules: Enabled<CommitRule>[],
    private readonly withoutIgnoredPaths: (change: Change) => Change,
  ) {
    const beyondRules: Need[] = depth === 'everything' ? ['diff', 'body', 'detected'] : []
    const needs = new Set([...rules.flatMap(({ rule }) => rule.needs), ...beyondRules])
    if (depth === 'rules' && needs.has('diff')) needs.add('detected')
    this.needs = needs
    this.ignores = ignoring(config.ignore)
    this.rulesWhenSpared = {
      nothing: rules,
      generated: rules.filter(({ rule }) => rule.on === 'content' || rule.seesGenerated),
      message: rules.filter(({ rule }) => rule.on === 'content'),
      wholly: [],
    }
  }

  /** `alone` says that a message comes without a repository around it. */
  static async under(config: Config, depth: Depth, gaps: Gaps, { alone = false } = {}): Promise<Judge> {
    const all = await enabledRules(config, { alone })
    const rules = all.filter((enabled): enabled is Enabled<CommitRule> => 'needs' in enabled.rule)
    const { paths } = config.ignore
    const filter = alone || paths.length === 0 ? undefined : (await import('./paths.js')).withoutPaths(paths)
    return new Judge(config, depth, gaps, rules, filter ?? (change => change))
  }

  get needsDiff(): boolean {
    return this.needs.has('diff')
  }

  get needsBreaks(): boolean {
    return this.needs.has('breaks')
  }

  /** The files of the repository that enabled rules want to read. */
  get reads(): string[] {
    return this.rules.flatMap(({ rule, options }) => rule.reads?.(options) ?? [])
  }

  async judge(given: CommitToJudge): Promise<CommitReport> {
    const context = this.contextOf(given)
    const spared = this.sparing(given, context.message)
    if (spared === 'nothing') await this.analyse(context, given)
    return reportOn(context, spared, this.findingsOn(context, spared))
  }

  /** The reports on those commits whose messages have findings. The others cost no report, and mostly no promise. */
  async faultyMessages(commits: readonly Commit[], branch: string | null): Promise<CommitReport[]> {
    const reports: CommitReport[] = []
    for (const commit of commits) {
      const given = { commit, source: 'range', branch } as const
      const context = this.contextOf(given)
      const spared = this.sparing(given, context.message)
      if (spared === 'nothing' && (this.wantsType(context) || this.wantsScore(context)))
        await this.analyse(context, given)
      const findings = this.findingsOn(context, spared)
      if (findings.length > 0) reports.push(reportOn(context, spared, findings))
    }
    return reports
  }

  /** Adds the detected type, the body score and the breaks, as far as they are wanted. */
  private async analyse(context: CommitContext, given: CommitToJudge): Promise<void> {
    const { config, message, change, project } = context
    if (this.wantsType(context)) {
      detector ??= await import('../analysis/detect/index.js')
      context.detected = detector.detect({ message, change: given.change ?? null, project, config })
    }
    const likelyType = isAllowedType(context) ? message.type : (context.detected?.type ?? message.type)
    context.tier = tierOf(likelyType, message.breaking, config.types)
    if (this.wantsScore(context)) {
      scorer ??= await import('../analysis/body-score/score.js')
      const { fromBot } = message
      context.body = scorer.scoreBody({ message, type: likelyType, tier: context.tier, change, fromBot })
    }
    // A revert mostly takes back what was never released.
    const mayHideBreak = !message.breaking && message.type !== 'revert'
    if (mayHideBreak && change && given.readBreaks && this.needsBreaks) {
      const { breaks, gaps } = await given.readBreaks(change)
      context.breaks = breaks
      this.gaps.noteApi(gaps)
    }
  }

  private findingsOn(context: CommitContext, spared: Spared): Finding[] {
    if (spared !== 'wholly') this.gaps.note(context)
    return findingsOf(this.rulesWhenSpared[spared], context)
  }

  private contextOf(given: CommitToJudge): CommitContext {
    const { commit, change: whole = null, project = null, branch = null, suffix = '', source } = given
    const change = whole && this.withoutIgnoredPaths(whole)
    // Rules rewrite and cut the text, after which a secret in it could no longer be recognised.
    const message = parseMessage(redact(commit.text), this.config.grammar, commit)
    return {
      commit,
      message,
      config: this.config,
      level: 'error',
      tier: tierOf(message.type, message.breaking, this.config.types),
      change,
      hasIgnoredFiles: change?.files.length !== whole?.files.length,
      project,
      body: null,
      detected: null,
      breaks: undefined,
      source,
      branch,
      suffix,
    }
  }

  private sparing({ commit, spared, contentOnly }: CommitToJudge, message: Message): Spared {
    const { config } = this
    const ignored = spared ? 'wholly' : this.ignores(commit, message)
    if (ignored !== null || contentOnly) return ignored ?? 'message'
    const isGenerated =
      config.preset === 'conventional' ? isIgnoredByCommitlint(message, config) : message.generated !== null
    return isGenerated ? 'generated' : 'nothing'
  }

  /** A commit without an allowed type takes its tier, and its suggested header, from the detected one. */
  private wantsType(context: CommitContext): boolean {
    const { preset, mode } = this.config
    if (this.needs.has('detected')) return true
    return preset !== 'conventional' && mode !== 'disabled' && !isAllowedType(context)
  }

  private wantsScore({ tier, change, message }: CommitContext): boolean {
    if (!this.needs.has('body')) return false
    if (this.depth !== 'verdict') return true
    return tier < 3 && (change !== null || message.breaking || this.rules.some(demandsBody))
  }
}

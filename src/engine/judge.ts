import { parseMessage } from '../message/parse.js'
import { declaredBump, tierOf } from '../message/types.js'
import { isIgnoredByCommitlint } from '../rules/commitlint/ignored.js'
import type { ReadBreaks } from '../model/api.js'
import type { Change, Project } from '../model/change.js'
import type { Commit } from '../model/commit.js'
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

let scorer: typeof import('../analysis/body-score/score.js') | undefined
let detector: typeof import('../analysis/detect/index.js') | undefined

/** Judges commits one by one under one config. The two models load when a commit first needs them. */
export class Judge {
  private readonly needs: ReadonlySet<Need>
  private readonly ignores: Ignoring
  private withoutIgnoredPaths: ((change: Change) => Change) | undefined

  private constructor(
    private readonly config: Config,
    private readonly depth: Depth,
    private readonly gaps: Gaps,
    private readonly rules: Enabled<CommitRule>[],
  ) {
    const needs = new Set<Need>(
      depth === 'everything' ? ['diff', 'body', 'detected'] : this.rules.flatMap(({ rule }) => rule.needs),
    )
    if (depth === 'rules' && needs.has('diff')) needs.add('detected')
    this.needs = needs
    this.ignores = ignoring(config.ignore)
  }

  /** `alone` says that a message comes without a repository around it. */
  static async under(config: Config, depth: Depth, gaps: Gaps, { alone = false } = {}): Promise<Judge> {
    const all = await enabledRules(config, { alone })
    const rules = all.filter((enabled): enabled is Enabled<CommitRule> => 'needs' in enabled.rule)
    return new Judge(config, depth, gaps, rules)
  }

  get needsDiff(): boolean {
    return this.needs.has('diff')
  }

  get needsBreaks(): boolean {
    return this.rules.some(({ rule }) => rule.needs.includes('breaks'))
  }

  /** The files of the repository that enabled rules want to read. */
  get reads(): string[] {
    return this.rules.flatMap(({ rule, options }) => rule.reads?.(options) ?? [])
  }

  async judge(given: CommitToJudge): Promise<CommitReport> {
    const { config } = this
    const { commit, project = null, branch = null, suffix = '', source } = given
    // Rules rewrite and cut the text, after which a secret in it could no longer be recognised.
    const message = parseMessage(redact(commit.text), config.grammar, commit)
    const ignored = given.spared ? 'wholly' : this.ignores(commit, message)
    const isGenerated =
      config.preset === 'conventional' ? isIgnoredByCommitlint(message, config) : message.generated !== null
    const isExempt = ignored !== null || given.contentOnly === true
    const skipped = isExempt || isGenerated
    const whole = given.change ?? null
    const change = whole && config.ignore.paths.length > 0 ? await this.dropIgnoredPaths(whole) : whole
    const context: CommitContext = {
      commit,
      message,
      config,
      level: 'error',
      tier: 3,
      change,
      hasIgnoredFiles: change?.files.length !== whole?.files.length,
      project,
      body: null,
      detected: null,
      source,
      branch,
      suffix,
    }
    if (!skipped && this.wantsType(context)) {
      detector ??= await import('../analysis/detect/index.js')
      context.detected = detector.detect({ message, change: whole, project, config })
    }
    const likelyType = isAllowedType(context) ? message.type : (context.detected?.type ?? message.type)
    context.tier = tierOf(likelyType, message.breaking, config.types)
    if (!skipped && this.wantsScore(context)) {
      scorer ??= await import('../analysis/body-score/score.js')
      const { fromBot } = message
      context.body = scorer.scoreBody({ message, type: likelyType, tier: context.tier, change, fromBot })
    }
    // A revert mostly takes back what was never released.
    const mayHideBreak = !skipped && !message.breaking && message.type !== 'revert'
    if (mayHideBreak && change && given.readBreaks && this.needsBreaks) {
      const { breaks, gaps } = await given.readBreaks(change)
      context.breaks = breaks
      this.gaps.noteApi(gaps)
    }
    if (ignored !== 'wholly') this.gaps.note(context)

    const findings: Finding[] = []
    for (const { rule, level, options } of ignored === 'wholly' ? [] : this.rules) {
      if (rule.on === 'message' && (rule.seesGenerated ? isExempt : skipped)) continue
      context.level = level
      for (const problem of rule.check(context, options)) findings.push(toFinding(rule.name, level, problem))
    }
    const { header, text, type, scope, breaking } = message
    const { tier, body, detected } = context
    return {
      hash: commit.hash,
      header,
      message: text,
      skipped,
      type,
      scope,
      breaking,
      tier,
      bump: declaredBump(message, config.types),
      body,
      detected,
      findings: withoutAllowed(findings, message),
    }
  }

  /** A commit without an allowed type takes its tier, and its suggested header, from the detected one. */
  private wantsType(context: CommitContext): boolean {
    const { preset, mode } = this.config
    if (this.needs.has('detected')) return true
    return preset !== 'conventional' && mode !== 'disabled' && !isAllowedType(context)
  }

  private wantsScore({ tier, change, message }: CommitContext): boolean {
    if (!this.needs.has('body')) return false
    const isDemanded = (): boolean =>
      this.rules.some(({ rule, level }) => level === 'error' && rule.needs.includes('body'))
    return this.depth !== 'verdict' || (tier < 3 && (change !== null || message.breaking || isDemanded()))
  }

  private async dropIgnoredPaths(change: Change): Promise<Change> {
    this.withoutIgnoredPaths ??= (await import('./paths.js')).withoutPaths(this.config.ignore.paths)
    return this.withoutIgnoredPaths(change)
  }
}

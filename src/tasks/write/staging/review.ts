import { readChangeBetween, streamChanges } from '../../../git/diff.js'
import type { Repository } from '../../../git/repository.js'
import { readProject, readTree } from '../../../git/tree.js'
import type { Change, Project } from '../../../model/change.js'
import type { Config } from '../../../model/config.js'
import type { BodyScore, Finding } from '../../../model/report.js'
import { filesThatRulesRead, lintMessage, type Draft } from '../../check/message.js'
import { branchFindings } from '../../../engine/enabled.js'
import { fails } from '../../../engine/report.js'
import { findRule } from '../../../rules/registry.js'

/** A commit that is about to be made, without its message. */
export interface Pending extends Draft {
  repository: Repository
  config: Config
  /** Null before the first commit. */
  head: string | null
}

export interface Review {
  /** As it will be committed. Never show it without `redact`. */
  message: string
  findings: Finding[]
  /** The findings that stop the commit. */
  refusals: Finding[]
  body: BodyScore | null
  gaps: string[]
}

const stopsCommit = ({ rule }: Finding, config: Config): boolean =>
  findRule(rule, config)?.stopsCommit === true

/** What a commit of `tree` on `parents` holds, read as the check of a pull request will read it. */
export async function readContent(
  repository: Repository,
  config: Config,
  tree: string,
  parents: readonly string[],
): Promise<{ change: Change; project: Project }> {
  const project = await readProject(
    repository,
    await readTree(repository, tree),
    await filesThatRulesRead(config),
  )
  if (parents.length < 2)
    return { project, change: await readChangeBetween(repository, parents[0] ?? null, tree, project) }
  // Git compares with several parents only for a commit. Nothing refers to this one.
  const hash = await repository.git.text(
    ['commit-tree', '--no-gpg-sign', ...parents.flatMap(parent => ['-p', parent]), tree],
    '',
  )
  let change: Change = { files: [] }
  for await (const [, read] of streamChanges(repository, [{ hash, parents }], project)) change = read
  return { project, change }
}

/** The rule passes what looks like a merged pull request. Here every commit is known to be a direct one. */
async function protection({ config, head, branch, primaryBranch }: Pending): Promise<Finding[]> {
  if (head === null || branch === null) return []
  const findings = await branchFindings(config, { branch, primaryBranch, direct: true }, [
    { message: 'direct' },
  ])
  return findings.filter(finding => stopsCommit(finding, config))
}

function isOnContent({ rule }: Finding, config: Config): boolean {
  return findRule(rule, config)?.on === 'content'
}

/** Whether no other message would help. */
export function isBeyondWording(finding: Finding, config: Config): boolean {
  return finding.about === 'branch' || (finding.file !== undefined && isOnContent(finding, config))
}

function refuses(finding: Finding, config: Config): boolean {
  if (stopsCommit(finding, config)) return true
  // A team that only warns about wording still wants no secret in its history.
  return fails(finding, config) && (config.mode !== 'warning' || isOnContent(finding, config))
}

export async function review(pending: Pending, message: string): Promise<Review> {
  const { config, change, project, branch, primaryBranch } = pending
  const report = await lintMessage(config, message, { draft: { change, project, branch, primaryBranch } })
  const findings = [...report.commits, report]
    .flatMap(part => part.findings)
    .filter(finding => !stopsCommit(finding, config))
    .concat(await protection(pending))
  return {
    message,
    findings,
    refusals: findings.filter(finding => refuses(finding, config)),
    body: report.commits[0]?.body ?? null,
    gaps: report.gaps,
  }
}

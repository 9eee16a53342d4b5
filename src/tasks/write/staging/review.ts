import { branchFindings } from '../../../engine/enabled.js'
import { fails } from '../../../engine/report.js'
import { readCommits } from '../../../git/commits.js'
import { readChangeBetween, streamChanges } from '../../../git/diff.js'
import type { Repository } from '../../../git/repository.js'
import { storeLooseCommit } from '../../../git/rewrite.js'
import { readProject, readTree } from '../../../git/tree.js'
import type { Change } from '../../../model/change.js'
import type { Config } from '../../../model/config.js'
import type { Finding } from '../../../model/report.js'
import type { MadeCommit, PendingCommit, ReviewedCommit } from '../../../model/write.js'
import { placedMessage } from '../../../render/wording.js'
import { findRule } from '../../../rules/registry.js'
import { EXIT, GitwiseError } from '../../../util/errors.js'
import { stagedBreaks } from '../../api/breaks.js'
import { filesThatRulesRead, lintMessage } from '../../check/message.js'

const stopsCommit = ({ rule }: Finding, config: Config): boolean =>
  findRule(rule, config)?.stopsCommit === true

/** What a commit of `tree` on `parents` holds, read as the check of a pull request will read it. */
export async function readContent(
  repository: Repository,
  config: Config,
  tree: string,
  parents: readonly string[],
): Promise<Pick<PendingCommit, 'change' | 'project' | 'readBreaks'>> {
  const project = await readProject(
    repository,
    await readTree(repository, tree),
    await filesThatRulesRead(config),
  )
  if (parents.length < 2) {
    const [parent] = parents
    const change = await readChangeBetween(repository, parent ?? null, tree, project)
    return {
      project,
      change,
      readBreaks: parent ? stagedBreaks(repository, config, parent, project) : undefined,
    }
  }
  const hash = await storeLooseCommit(repository, tree, parents)
  let change: Change = { files: [] }
  for await (const [, read] of streamChanges(repository, [{ hash, parents }], project)) change = read
  return { project, change }
}

/** The rule passes what looks like a merged pull request. Here every commit is known to be a direct one. */
async function protection({ config, head, branch, primaryBranch }: PendingCommit): Promise<Finding[]> {
  if (head === null) return []
  const findings = await branchFindings(config, { branch, primaryBranch, direct: true }, [
    { message: 'direct' },
  ])
  return findings.filter(finding => stopsCommit(finding, config))
}

function isOnContent({ rule }: Finding, config: Config): boolean {
  return findRule(rule, config)?.on === 'content'
}

/** Whether the commit is refused whatever its message says. */
export function isBeyondWording({ refusals, config }: ReviewedCommit): boolean {
  return refusals.some(
    finding => finding.about === 'branch' || (finding.file !== undefined && isOnContent(finding, config)),
  )
}

function refuses(finding: Finding, config: Config): boolean {
  if (stopsCommit(finding, config)) return true
  // A team that only warns about wording still wants no secret in its history.
  return fails(finding, config) && (config.mode !== 'warning' || isOnContent(finding, config))
}

export async function review(pending: PendingCommit, message: string): Promise<ReviewedCommit> {
  const { config, change, project, readBreaks, branch, primaryBranch } = pending
  const report = await lintMessage(config, message, {
    draft: { change, project, readBreaks, branch, primaryBranch },
  })
  const findings = [...report.commits, report]
    .flatMap(part => part.findings)
    .filter(finding => !stopsCommit(finding, config))
    .concat(await protection(pending))
  return {
    ...pending,
    message,
    findings,
    refusals: findings.filter(finding => refuses(finding, config)),
    body: report.commits[0]?.body ?? null,
    gaps: report.gaps,
  }
}

/** Checks and hooks may stage files or reword the message. What they leave has to pass too. */
export async function reviewMade(
  repository: Repository,
  planned: ReviewedCommit,
  { hash, plannedTree }: { hash: string; plannedTree: string },
): Promise<MadeCommit> {
  const {
    tree = '',
    parents = [],
    text = '',
  } = (await readCommits(repository, { tips: [hash], most: 1 }))[0] ?? {}
  const message = text.trimEnd()
  if (tree === plannedTree && message === planned.message) return { ...planned, hash }
  const content = tree === plannedTree ? {} : await readContent(repository, planned.config, tree, parents)
  const actual = await review({ ...planned, ...content }, message)
  const [refusal] = actual.refusals
  if (!refusal) return { ...actual, hash }
  throw new GitwiseError(
    `A check or a hook changed the commit, which then fails \`${refusal.rule}\`: ${placedMessage(refusal)}`,
    EXIT.invalid,
  )
}

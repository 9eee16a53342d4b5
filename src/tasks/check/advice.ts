import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { advise, type AdviceInput } from '../../analysis/advice/advise.js'
import type { PlannedWork } from '../../analysis/advice/estimate.js'
import type { MeasuredFile } from '../../analysis/advice/measure.js'
import { kindOfPath } from '../../analysis/diff/kinds.js'
import { parseMessage } from '../../message/parse.js'
import { readRange } from '../../git/commits.js'
import { readChangeBetween, readWorkTreeChange } from '../../git/diff.js'
import { readPlace, remoteBranchName, type Place } from '../../git/place.js'
import { mergeBase } from '../../git/refs.js'
import { shallowError, type Repository } from '../../git/repository.js'
import { readIndex, readProject, readTree } from '../../git/tree.js'
import { readUntracked } from '../../git/untracked.js'
import type { Advice } from '../../model/advice.js'
import type { Config } from '../../model/config.js'
import { isReleaseBranch } from '../../release/branches.js'
import { codeOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'

const HEADERS_READ = 50

async function uncommitted(repository: Repository, { head }: Place): Promise<MeasuredFile[]> {
  if (repository.root === null) return []
  const [{ files }, untracked] = await Promise.all([
    readWorkTreeChange(repository, head, null),
    readUntracked(repository),
  ])
  return [
    ...files,
    ...[...untracked].map(([path, added]) => ({ path, kind: kindOfPath(path), added, deleted: 0 })),
  ]
}

/** The commits that the primary branch lacks, or on that or a release branch those that its upstream lacks. */
async function committed(
  repository: Repository,
  place: Place,
  { release }: Config,
): Promise<{ files: MeasuredFile[]; headers: string[] }> {
  const { head, branch, primaryBranch, primaryTips, upstream, refs, remote } = place
  const remoteTip = upstream?.tip ?? refs.remoteBranches.get(remoteBranchName(remote, branch ?? ''))
  const isPrimary = branch === primaryBranch
  const hasLanded = remoteTip !== undefined && (isPrimary || isReleaseBranch(branch, primaryBranch, release))
  const exclude = hasLanded ? [remoteTip] : isPrimary ? [] : primaryTips
  if (head === null || exclude.length === 0) return { files: [], headers: [] }
  const [base, commits] = await Promise.all([
    mergeBase(repository, head, exclude),
    readRange(repository, { head, exclude }, HEADERS_READ),
  ])
  if (base === null && repository.shallow) throw shallowError('the start of this branch cannot be found')
  const { files } = await readChangeBetween(repository, base, head, null)
  return { files, headers: commits.map(({ text }) => parseMessage(text).header) }
}

/** Advice on the work in a local repository, or on a plan. */
export async function adviseLocally(
  repository: Repository | null,
  config: Config,
  { plan, now }: { plan?: PlannedWork; now: Date },
): Promise<Advice> {
  const limits = config.advice
  if (!repository) return advise({ work: plan ?? { files: [], headers: [] }, situation: null, limits, now })
  const place = await readPlace(repository)
  const { branch, primaryBranch, head, operation } = place
  const situation: AdviceInput['situation'] = {
    branch,
    primaryBranch,
    hasRemote: place.remote !== null,
    hasCommits: head !== null,
    stage: 'uncommitted',
    operation: operation === 'merge' || operation === 'rebase' ? operation : null,
  }
  if (plan) return advise({ work: plan, situation, limits, now })
  const tree = repository.root === null && head !== null ? readTree(repository, head) : readIndex(repository)
  const [pending, project] = await Promise.all([
    uncommitted(repository, place),
    tree.then(files => readProject(repository, files)),
  ])
  const { files, headers } =
    pending.length > 0 ? { files: pending, headers: [] } : await committed(repository, place, config)
  const work = {
    files: files.filter(({ path }) => !project.isMarkedGenerated(path)),
    headers,
    grammar: config.grammar,
  }
  const stage = headers.length > 0 ? 'committed' : 'uncommitted'
  return advise({ work, situation: { ...situation, stage }, limits, now })
}

/** Writes the document to `path`. Where that fails it goes to the temporary folder, and the result has a warning. */
export function saveAdvice(advice: Advice, path: string, render: (advice: Advice) => string): Advice {
  try {
    writeFileSync(path, render(advice))
    return advice
  } catch (error) {
    const fallback = join(mkdtempSync(join(tmpdir(), 'gitwise-')), basename(path) || 'advice.yml')
    const message = `${quote(path, 500)} cannot be written (${codeOf(error) ?? 'error'}), so the advice is in ${quote(fallback, 500)}.`
    const given = advice.git_strategy_recommendation
    const warnings = [...given.warnings, { code: 'OUTPUT_FALLBACK', message }]
    const warned = { git_strategy_recommendation: { ...given, warnings } }
    writeFileSync(fallback, render(warned))
    return warned
  }
}

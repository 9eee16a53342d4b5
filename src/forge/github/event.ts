import { asId, isNullId } from '../../git/records.js'
import { CannotError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { QueueEntry, Trigger } from '../run.js'
import { idAt, readPullRequest, textAt, valueAt } from './payload.js'

export interface WorkflowEvent {
  name: string
  payload: unknown
  /** `GITHUB_SHA` and `GITHUB_REF`. */
  sha: string
  ref: string
  /** As `owner/name`. */
  repository: string
}

const PROPOSALS = /^(?:pull_request|merge_group$)/
/** These may run on a tag's commit or an unreviewed one, whatever branch the runner names. */
const MAY_BE_OFF_BRANCH = ['release', 'workflow_run', 'deployment', 'deployment_status']
const QUEUE_BRANCH = /^gh-readonly-queue\//
const WITHOUT_RANGE = ['workflow_dispatch', 'repository_dispatch', 'schedule']
const ON_DEFAULT_BRANCH = ['schedule', 'workflow_run']

const nameUnder = (prefix: string, ref: string): string | null =>
  ref.startsWith(prefix) ? ref.slice(prefix.length) : null
const branchOf = (ref: string): string | null => nameUnder('refs/heads/', ref)
const tagOf = (ref: string): string | null => nameUnder('refs/tags/', ref)

export function eventCommit({ sha }: WorkflowEvent): string {
  const id = asId(sha)
  if (id) return id
  throw new CannotError(
    `\`GITHUB_SHA\` is ${quote(sha)}, not a commit's full id. Outside a workflow, use the command line: \`gitwise check\`.`,
  )
}

export function defaultBranchOf({ name, payload, ref }: WorkflowEvent): string | null {
  return (
    textAt(payload, 'repository.default_branch') ?? (ON_DEFAULT_BRANCH.includes(name) ? branchOf(ref) : null)
  )
}

function pullRequest({ payload }: WorkflowEvent): Trigger | null {
  const pull = valueAt(payload, 'pull_request')
  const head = idAt(pull, 'head.sha')
  if (!head) return null
  return {
    kind: 'pull-request',
    head,
    base: idAt(pull, 'base.sha'),
    branch: textAt(pull, 'head.ref'),
    baseBranch: textAt(pull, 'base.ref'),
    pullRequest: readPullRequest(pull),
  }
}

/** The base branch may hold slashes, so only the last part of a queue's ref is read. */
function queueEntry(ref: string): QueueEntry | undefined {
  const [, number, start = ''] = /\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? []
  return number === undefined ? undefined : { number: Number(number), start }
}

function queue({ payload, ref }: WorkflowEvent): Trigger | null {
  const head = idAt(payload, 'merge_group.head_sha')
  const baseBranch = branchOf(textAt(payload, 'merge_group.base_ref') ?? '')
  const entry = queueEntry(textAt(payload, 'merge_group.head_ref') ?? ref)
  return head
    ? { kind: 'queue', head, base: idAt(payload, 'merge_group.base_sha'), branch: null, baseBranch, entry }
    : null
}

/** `GITHUB_SHA` is the tagged commit, where a push's `after` may be the tag object. */
function tagged(event: WorkflowEvent, tag: string | null): Trigger | null {
  return tag === null ? null : { kind: 'tag', head: eventCommit(event), base: null, branch: null, tag }
}

function deletion(event: WorkflowEvent): Trigger {
  return { kind: 'deletion', head: eventCommit(event), base: null, branch: null }
}

function push(event: WorkflowEvent): Trigger | null {
  const { payload } = event
  if (valueAt(payload, 'deleted') === true || isNullId(textAt(payload, 'after') ?? '')) return deletion(event)
  const ref = textAt(payload, 'ref') ?? event.ref
  const branch = branchOf(ref)
  if (branch === null) return tagged(event, tagOf(ref))
  if (textAt(payload, 'before') === null) return null
  const ends = { head: idAt(payload, 'after') ?? eventCommit(event), base: idAt(payload, 'before') }
  return QUEUE_BRANCH.test(branch)
    ? { kind: 'queue', ...ends, branch: null, entry: queueEntry(branch) }
    : { kind: 'push', ...ends, branch }
}

function workflowRun({ payload, repository }: WorkflowEvent): Trigger | null {
  const run = valueAt(payload, 'workflow_run')
  const head = idAt(run, 'head_sha')
  if (!head) return null
  const source = textAt(run, 'head_repository.full_name') ?? repository
  // A fork that was deleted since is null.
  const fromFork =
    valueAt(run, 'head_repository') === null || source.toLowerCase() !== repository.toLowerCase()
  const cause = textAt(run, 'event') ?? ''
  const proposed = fromFork || PROPOSALS.test(cause)
  const conclusion = valueAt(run, 'conclusion')
  const passed = conclusion === undefined || conclusion === 'success'
  const mayRelease = !proposed && passed && cause !== 'release'
  return { kind: 'workflow-run', head, base: null, branch: textAt(run, 'head_branch'), proposed, mayRelease }
}

const READERS = new Map<string, (event: WorkflowEvent) => Trigger | null>([
  ['pull_request', pullRequest],
  ['pull_request_target', pullRequest],
  ['pull_request_review', pullRequest],
  ['pull_request_review_comment', pullRequest],
  ['merge_group', queue],
  ['push', push],
  ['create', event => tagged(event, tagOf(event.ref))],
  ['delete', deletion],
  ['release', event => tagged(event, textAt(event.payload, 'release.tag_name') ?? tagOf(event.ref))],
  ['workflow_run', workflowRun],
])

export function triggerOf(event: WorkflowEvent): Trigger {
  const { name, ref } = event
  const trigger = READERS.get(name)?.(event)
  if (trigger) return trigger
  const branch = branchOf(ref)
  const mayRelease = branch !== null && !PROPOSALS.test(name) && !MAY_BE_OFF_BRANCH.includes(name)
  const gaps = WITHOUT_RANGE.includes(name)
    ? []
    : [`The ${quote(name)} event names no range, so the commits since the last release were checked.`]
  return { kind: 'tip', head: eventCommit(event), base: null, branch, mayRelease, gaps }
}

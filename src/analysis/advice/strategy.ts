import type {
  AdviceWarning,
  BranchAction,
  PullRequestAction,
  PushAction,
  Strategy,
  WorkType,
} from '../../model/advice.js'
import type { Size } from '../../model/change.js'

/** Where the work is. */
export interface Situation {
  /** Null on a detached head. */
  branch: string | null
  primaryBranch: string
  hasRemote: boolean
  /** Work has landed once it is on the primary or a release branch. */
  stage: 'uncommitted' | 'committed' | 'landed'
}

export interface Actions {
  branch: BranchAction
  push: PushAction
  pr: PullRequestAction
}

function bySize(size: Size, workType: WorkType, onPrimary: boolean): Actions {
  const branch = onPrimary ? 'create-feature-branch' : 'use-current-branch'
  switch (size) {
    case 'trivial': {
      const stays = !onPrimary && (workType === 'code' || workType === 'mixed')
      return { branch: stays ? branch : 'direct-commit', push: 'stay-local', pr: 'no-pr-needed' }
    }
    case 'minor': {
      const pr = workType === 'documentation' ? 'no-pr-needed' : 'consider-pr'
      return { branch, push: 'push-after-review', pr }
    }
    case 'moderate':
      return { branch, push: 'push-now', pr: 'create-pr' }
    case 'major':
      return { branch: 'create-feature-branch', push: 'push-now', pr: 'create-pr' }
  }
}

/** What the size calls for, corrected for what the situation rules out. */
export function chooseActions(
  size: Size,
  workType: WorkType,
  { branch, primaryBranch, hasRemote, stage }: Situation,
): { actions: Actions; warnings: AdviceWarning[] } {
  const actions = bySize(size, workType, branch === primaryBranch)
  const warnings: AdviceWarning[] = []
  function override<K extends keyof Actions>(key: K, action: Actions[K], because: string): void {
    const message = `${because}, so ${actions[key]} becomes ${action}.`
    if (actions[key] !== action) warnings.push({ code: 'CONSISTENCY_OVERRIDE', message })
    actions[key] = action
  }
  if (!hasRemote) override('push', 'stay-local', 'There is no remote')
  if (!hasRemote && actions.pr === 'create-pr') override('pr', 'consider-pr', 'There is no remote')
  if (branch === null) override('branch', 'create-feature-branch', 'The head is detached')
  else if (stage === 'committed' && branch !== primaryBranch)
    override('branch', 'use-current-branch', 'The work is already committed on this branch')
  return { actions, warnings }
}

/** The advice for work that has landed, whatever its size. */
export const NOTHING_TO_DO: Strategy = {
  branch: {
    action: 'use-current-branch',
    suggested_name: null,
    rationale: 'The work has landed, so it needs no branch.',
  },
  push: { action: 'stay-local', rationale: 'The work has landed, so this advice asks for no push.' },
  pr: { action: 'no-pr-needed', rationale: 'The work has landed, so it needs no pull request.' },
}

export const ACTION_PHRASES: Readonly<Record<BranchAction | PushAction | PullRequestAction, string>> = {
  'direct-commit': 'commit it directly',
  'use-current-branch': 'keep it on this branch',
  'create-feature-branch': 'give it a branch of its own',
  'stay-local': 'keep it local for now',
  'push-after-review': 'push once you have read it through',
  'push-now': 'push it now',
  'no-pr-needed': 'no pull request is needed',
  'consider-pr': 'consider a pull request',
  'create-pr': 'open a pull request',
}

const MEANINGS: Readonly<Record<Size, Readonly<Record<keyof Actions, string>>>> = {
  trivial: {
    branch: 'is easy to check and to undo',
    push: 'would cost little to redo',
    pr: 'leaves little to review',
  },
  minor: {
    branch: 'is small, but worth keeping apart',
    push: 'is quick to read through',
    pr: 'is quick to review',
  },
  moderate: {
    branch: 'is enough to disturb other work',
    push: 'is worth a backup',
    pr: 'deserves a second reader',
  },
  major: {
    branch: 'needs room of its own',
    push: 'is too much to keep on one machine',
    pr: 'needs a review',
  },
}

/** Each decision with its figures, what they mean and what to do. */
export function explainActions(
  actions: Actions,
  size: Size,
  figures: string,
  name: string,
  hasRemote: boolean,
): Strategy {
  const rationale = (key: keyof Actions, more = ''): string =>
    `A ${size} change of ${figures} ${MEANINGS[size][key]}: ${ACTION_PHRASES[actions[key]]}${more}.`
  const creates = actions.branch === 'create-feature-branch'
  const smaller = size === 'major' ? ', and see whether it can go in as several smaller pull requests' : ''
  const noRemote = hasRemote || size === 'trivial' ? '' : ', because there is no remote yet'
  return {
    branch: {
      action: actions.branch,
      suggested_name: creates ? name : null,
      rationale: rationale('branch', creates ? `, such as ${name}` : ''),
    },
    push: { action: actions.push, rationale: rationale('push', noRemote) },
    pr: { action: actions.pr, rationale: rationale('pr', smaller) },
  }
}

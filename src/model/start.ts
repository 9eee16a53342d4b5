import type { NamedCommit } from './sync.js'

export interface StartPlan {
  branch: string
  from: NamedCommit
  /** The folder of its own, where it gets one. */
  worktree: string | null
  notes: string[]
}

export interface WorktreeState {
  path: string
  branch: string | null
  removable: boolean
  /** Why it can go, or why it stays. */
  reason: string
}

import type { ReadBreaks } from './api.js'
import type { Change, Project } from './change.js'
import type { StoredCommit, Tier } from './commit.js'
import type { Config, Preset } from './config.js'
import type { Bump } from './release.js'
import type { BodyPart, BodyScore, Confidence, Finding } from './report.js'

/** A file held in memory. Null stands for one that does not exist. */
export type SavedFile = { bytes: Buffer; mode: number; seconds: number } | { link: string } | null

/** Paths are absolute. `replaces` is the text that the plan saw at the path, or null for no file. */
export type FileAction =
  | { write: string; content: string | Buffer; replaces: string | null; mode?: number }
  | { move: string; to: string }
  | { remove: string }

/** What is about to be committed. */
export interface Staged {
  /** The index, with the named paths added. */
  index: SavedFile
  tree: string
  /** The entries of the real index, by which a later change to it is noticed. */
  entries: Buffer
}

/** The branch and the index as a plan saw them. */
export interface BranchState {
  branch: string
  /** Null before the first commit. */
  head: string | null
  staged: Staged
}

/** A commit that is about to be made, without its message. */
export interface PendingCommit extends Omit<BranchState, 'staged'> {
  config: Config
  change: Change
  project: Project
  readBreaks?: ReadBreaks | undefined
  primaryBranch: string
  /** In a split, what its files have in common, as in `cart` or `CI`. */
  concern?: string
}

/** A pending commit with a message, and what the rules say of the two. */
export interface ReviewedCommit extends PendingCommit {
  message: string
  findings: Finding[]
  /** The findings that stop the commit. */
  refusals: Finding[]
  body: BodyScore | null
  gaps: string[]
  /** Whether the message is a draft without the why that its tier wants. */
  lacksWhy?: boolean
}

/** A commit as git made it, after the checks and the hooks. */
export interface MadeCommit extends ReviewedCommit {
  hash: string
}

export interface PushTarget {
  remote: string
  branch: string
}

export interface CommitPlan extends BranchState {
  kind: 'commit' | 'amend' | 'merge'
  /** The message of the commit that is amended, or git's for the merge. */
  inherited: string | null
  push: PushTarget | null
  commit: ReviewedCommit
}

export interface SplitPlan extends BranchState {
  commits: ReviewedCommit[]
}

export interface Suggestion {
  message: string
  type: string
  scope: string | null
  tier: Tier
  confidence: Confidence
  /** What the tier wants and no diff can tell. */
  missing: BodyPart[]
  /** Whether the subject only says where the code changed, so that the author has to say more. */
  vague: boolean
}

export interface Suggestions {
  suggestions: Suggestion[]
  /** What the rules say of the best one. */
  findings: Finding[]
  /** Those findings that only ask for the reason, as `missing` does. */
  aboutReason: Finding[]
  gaps: string[]
  /** The preset of a history that the drafts follow and the default rules refuse. */
  neededPreset: Preset | null
  /** Whether the user's drafting program wrote a message that fails the lint. */
  isRefused: boolean
}

/** A commit that releases something else once it is reworded. */
export interface BumpChange {
  before: Bump
  after: Bump
}

export interface RepairedMessage {
  message: string
  changed: boolean
  /** What is still wrong with it. */
  findings: Finding[]
  /** The rules among them whose findings `--unsafe` would take a guess at. */
  guessable: string[]
  bump: BumpChange | null
}

export interface RewordPlan {
  branch: string
  tip: string
  /** The commits that were looked at, parents first. */
  commits: StoredCommit[]
  /** The new message of each commit that gets one. */
  messages: Map<string, string>
  /** The commits that get a new id: those, and all that descend from them or name them. */
  rewritten: StoredCommit[]
  bumps: Map<string, BumpChange>
  published: boolean
  /** How many more commits `--unsafe` would repair. */
  guessable: number
}

export interface RewordResult {
  tip: string
  /** The ref that keeps the old tip. */
  backup: string
  /** How many commits had a signature, which cannot hold for a new message or parent. */
  unsigned: number
}

/** What `init` and `hook` change. */
export interface SetupPlan {
  edits: FileAction[]
  /** Settings in the clone's git config. Null removes one. */
  settings?: [name: string, value: string | null][]
}

export interface InitPlan extends SetupPlan {
  /** The new files, by their path from the repository's root. */
  files: { path: string; text: string }[]
  /** What is left alone and why, and what to do next. */
  notes: string[]
}

export interface HookPlan extends SetupPlan {
  action: 'install' | 'uninstall'
  hook: string
  /** The paths of the hook and of the place where an earlier hook is kept, from the root if they are inside it. */
  shown: { hook: string; kept: string }
  /** The hook manager that has `commit-msg`, and runs our hook from there. */
  manager: string | null
  /** `committed` is a folder in the work tree, and `elsewhere` one that other repositories may use too. */
  reach: 'private' | 'committed' | 'elsewhere'
  /** Whether a hook that gitwise did not write stays in place, or there is none to remove. */
  isLeftAlone: boolean
}

export interface PullRequestText {
  title: string
  description: string
}

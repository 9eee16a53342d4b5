import type { Env } from '../git/git.js'
import type { ForgeName } from '../model/release-config.js'
import type { PullRequest } from '../model/request.js'
import type { Patience } from '../util/limits.js'
import type { ReleaseHost } from './releases.js'

/** The pull request that a merge queue's run is for. `start` may be the commit that it was put on top of. */
export interface QueueEntry {
  number: number
  start: string
}

/** What started a run, in the terms that decide a range. */
export type Trigger = {
  head: string
  /** A commit whose history the event did not bring. It may be gone from the server. */
  base: string | null
  /** The branch that `head` is on or comes from. */
  branch: string | null
} & (
  | { kind: 'pull-request'; baseBranch: string | null; pullRequest: PullRequest | null }
  | { kind: 'queue'; baseBranch?: string | null; entry?: QueueEntry }
  | { kind: 'push' | 'deletion' }
  /** A job on a branch whose earlier tip is not known. It checks what is neither released nor on the primary branch. */
  | { kind: 'branch' }
  | { kind: 'tag'; tag: string }
  /** Another run has ended. It was `proposed` if it ran for a pull request, a merge queue or a fork. */
  | { kind: 'workflow-run'; proposed: boolean; mayRelease: boolean }
  /** Anything without a range of its own, such as a schedule. */
  | { kind: 'tip'; mayRelease: boolean; gaps: string[] }
)

/** How to fetch on a system that gives no token. */
export interface LikeCheckout {
  /** The addresses to try, in order. `gap` says what is lost where that one has to do. */
  places: readonly { url: string; gap?: string | undefined }[]
  /** Whether the checkout's own branches and tags are a fork's. */
  isFork: boolean
  /** The checkout's settings for reaching a server, each as its name and value. */
  settings: string[][]
  /** The folder that paths in the addresses and settings start from. */
  cwd: string
}

/** One run of a CI system, as its variables describe it. The rest of gitwise knows no more of the system than this. */
export interface CiRun {
  trigger: Trigger
  /** The commit that the job runs on, which the config is read from. */
  commit: string
  /** Whether `commit` is the system's own merge of a pull request. Each push replaces that, so it may be gone. */
  onTestMerge: boolean
  /** Null where the system does not say, and the repository has to. */
  defaultBranch: string | null
  /** The address of the repository's page, or empty. Without `likeCheckout`, git fetches from there too. */
  repositoryUrl: string
  /** Null where the system does not tell, and the address has to. */
  forge: ForgeName | null
  likeCheckout?: LikeCheckout
  /** The user name that goes with the token in a fetch. */
  tokenUser: string
  workspace: string
  /** A folder that goes away after the job. */
  temp: string
  /** The environment for git. */
  env: Env
  /** The cures for a failed fetch, in the names of this system's settings. Each is a clause. */
  cures: { refused: string; noRoom: string; fullCheckout: string }
  /** What it takes for an edited title or label to count, where gitwise cannot ask for the current ones. */
  afterEditing?: string | undefined
  /** Loads the client of the forge's API, where gitwise has one. */
  connect?: (access: Access) => Promise<ForgeApi>
}

export interface Comment {
  pullRequest: number
  /** The working directory. Steps that check different folders keep a comment each. */
  folder: string
  text: (maxBytes: number) => string
}

/** A call that fails throws a `CannotError`, whose message is the cause as a clause and then the cure. */
export interface ForgeApi {
  /** The pull request as it is now. Null where the answer does not describe one. */
  readPullRequest: (number: number) => Promise<PullRequest | null>
  /** The labels of the pull request that merged a commit into `branch`. None where it was pushed. */
  readLandedLabels: (commit: string, branch: string) => Promise<readonly string[]>
  /** Creates or updates our one comment. */
  keepComment: (comment: Comment) => Promise<void>
  /** Loads what it takes to publish. */
  openReleases: () => Promise<ReleaseHost>
}

/** What it takes to talk to the forge. */
export interface Access {
  /** Empty for none, which is enough to fetch a public repository. */
  token: string
  patience: Patience
  /** Tells the log what is going on. */
  say: (text: string) => void
  /** Has the runner mask a text wherever it would be shown. */
  hide: (secret: string) => void
}

import { looseCommit } from '../../message/parse.js'
import type { ReadBreaks } from '../../model/api.js'
import type { Change, Project } from '../../model/change.js'
import type { Config } from '../../model/config.js'
import type { Report } from '../../model/report.js'
import { branchFindings } from '../../engine/enabled.js'
import { Gaps } from '../../engine/gaps.js'
import { Judge, type Depth } from '../../engine/judge.js'
import { buildReport } from '../../engine/report.js'
import { CannotError } from '../../util/errors.js'
import { LIMITS } from '../../util/limits.js'

export function messageTooLong(): CannotError {
  return new CannotError(
    'The message is past the limit of 1 MiB. Shorten it, and put long logs or data in a file.',
  )
}

/** What a commit that is about to be made will hold, and where it will be. */
export interface PendingCommit {
  change: Change
  project: Project | null
  readBreaks?: ReadBreaks | undefined
  branch: string | null
  primaryBranch: string
}

/** Lints a message alone, or with `draft` as the commit that it is about to be. */
export async function lintMessage(
  config: Config,
  text: string,
  {
    depth = 'rules',
    draft,
    contentOnly,
  }: { depth?: Depth; draft?: PendingCommit; contentOnly?: boolean } = {},
): Promise<Report> {
  if (Buffer.byteLength(text) > LIMITS.messageBytes) throw messageTooLong()
  const gaps = new Gaps(config)
  const judge = await Judge.under(config, depth, gaps, { alone: draft === undefined })
  const commit = await judge.judge({
    commit: looseCommit(text),
    source: draft ? 'draft' : 'alone',
    contentOnly,
    ...draft,
  })
  const findings = draft ? await branchFindings(config, { ...draft, direct: true }, [commit]) : []
  return buildReport(config, { commits: [commit], findings, gaps: gaps.list() })
}

/** The files beyond the manifests that the enabled rules want in a draft's `project`. */
export async function filesThatRulesRead(config: Config): Promise<string[]> {
  return (await Judge.under(config, 'verdict', new Gaps(config))).reads
}

import { runOf, type Job } from '../../forge/job.js'
import { JOB_SYSTEMS } from '../../forge/systems.js'
import type { Env } from '../../git/git.js'
import { withScratchFolder } from '../../git/scratch.js'
import { UsageError } from '../../util/errors.js'
import { PATIENCE } from '../../util/limits.js'
import { listing } from '../../util/text.js'
import { checkRun, type CheckedRun, type CiOptions } from './ci.js'

function readJob(env: Env): Job {
  const system = JOB_SYSTEMS.find(({ variable }) => env[variable] && env[variable].toLowerCase() !== 'false')
  if (system) return system.read(env)
  const known = listing(
    JOB_SYSTEMS.map(({ name }) => name),
    { last: 'or' },
  )
  const action = env.GITHUB_ACTIONS ? 'Use the action here, or name' : 'Name'
  throw new UsageError(
    `This is no job of ${known}, so the range is not known. ${action} it yourself: \`gitwise check --from REF\`.`,
  )
}

/** Checks what the CI job in `cwd` is for. `say` tells the log what is going on. */
export async function checkJob(
  cwd: string,
  env: Env,
  options: Omit<CiOptions, 'workingDirectory'>,
  say: (text: string) => void,
): Promise<CheckedRun> {
  const job = readJob(env)
  return withScratchFolder(async temp => {
    const run = await runOf(job, cwd, temp, env)
    const access = { token: '', patience: PATIENCE, say, hide: () => undefined }
    return checkRun(run, { ...options, workingDirectory: cwd, defaultMode: 'strict' }, access)
  })
}

/** Where the title or a label could put a failure right: what else the user has to do for that to count. */
export function editingNote({ report, config, request, run }: CheckedRun): string | undefined {
  const wouldHelp = config.lint !== 'commits' || config.ignore.labels.length > 0
  return !report.valid && request.pullRequest && wouldHelp ? run.afterEditing : undefined
}

import { join } from 'node:path'
import type { Access } from '../forge/github/access.js'
import { openWorkspace, requireFolder } from '../forge/github/checkout.js'
import type { Context } from '../forge/github/context.js'
import { openHistory } from '../forge/github/history.js'
import type { Config } from '../model/config.js'
import type { CheckRequest } from '../model/request.js'
import { maskData } from '../render/mask.js'
import { checkRepository, type Checked } from '../tasks/check/check.js'
import { loadConfigAt } from '../tasks/load-config.js'
import { currentTime } from '../util/clock.js'
import type { Inputs } from './inputs.js'

export interface Outcome extends Checked {
  config: Config
  request: CheckRequest
  /** The working directory, from the repository's root. */
  folder: string
}

/** From the event to the report, which is masked here for all the outputs, files and comments that show it. */
export async function checkEvent(inputs: Inputs, context: Context, access: Access): Promise<Outcome> {
  const workspace = await openWorkspace(context, inputs.workingDirectory)
  const { checkout, root, folder } = workspace
  const history = await openHistory(checkout, inputs, context, access)
  const { repository, configCommit } = history
  await requireFolder(workspace, repository, configCommit)
  const config = await loadConfigAt(repository, configCommit, {
    folder,
    file: inputs.configFile,
    diskRoot: join(root, folder),
    overrides: inputs.overrides,
  })
  let { request } = history
  if (request.pullRequest && config.lint !== 'commits') {
    const { withCurrentTitle } = await import('../forge/github/title.js')
    request = await withCurrentTitle(request, request.pullRequest, context, access)
  }
  const checked = await checkRepository(repository, config, request, {
    now: currentTime(context.env),
    tags: history.tags,
    branchTip: history.branchTip,
  })
  return { ...checked, report: maskData(checked.report), config, request, folder }
}

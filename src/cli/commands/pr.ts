import { openedPage, pullRequestPage } from '../../render/commands/pr.js'
import type { Ends } from '../../tasks/check/local.js'
import { createPullRequest, describeBranch, destinationOf } from '../../tasks/write/pull-request.js'
import { currentTime } from '../../util/clock.js'
import { UsageError } from '../../util/errors.js'
import { defineCommand } from '../command.js'
import { addRangeFlags } from '../flags.js'

export default defineCommand<Ends & { create?: boolean; draft?: boolean }>({
  summary: "Write a pull request's title and description from this branch",
  examples: ['gitwise pr', 'gitwise pr --create --draft      # needs GITHUB_TOKEN or GH_TOKEN'],
  changes: true,
  setup: command =>
    addRangeFlags(command)
      .option('--create', 'open the pull request on GitHub, against --from or the primary branch')
      .option('--draft', 'with --create: open it as a draft'),
  async run(session, { create, draft = false, from, to }) {
    if (create && to !== undefined)
      throw new UsageError(
        '--create opens a pull request for the current branch. Switch to it, and leave out --to.',
      )
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const text = await describeBranch(repository, config, { from, to, now: currentTime(session.io.env) })
    const target = create ? { ...destinationOf(text.place, session.io.env), base: text.base } : undefined
    if (!target) session.print(pullRequestPage(text))
    else if (await session.confirm(pullRequestPage(text, target))) {
      const url = await createPullRequest({ ...target, title: text.title, body: text.description, draft })
      session.print(openedPage(text, url))
    }
  },
})

import { releasePlanPage, releaseResultPage } from '../../render/commands/release.js'
import { makeRelease } from '../../tasks/release/make/apply.js'
import { planReleaseRun, type ReleaseRequest } from '../../tasks/release/make/plan.js'
import { UsageError } from '../../util/errors.js'
import { defineCommand } from '../command.js'
import { addVersionFlags } from '../flags.js'

export default defineCommand<ReleaseRequest>({
  summary: 'Write the version and the changelog, commit and tag',
  examples: [
    'gitwise release --dry-run        # the tags, the files and the notes',
    'gitwise release --yes --push',
    'gitwise release --no-commit      # only write the files',
  ],
  changes: true,
  setup: command =>
    addVersionFlags(
      command
        .option('--no-commit', 'only write the files')
        .option('--push', 'push the commit and the tags, all or none')
        .option('-m, --message <text>', "the commit's message, in which {tag} stands for the tags"),
    ),
  async run(session, flags) {
    if (flags.push && !flags.commit)
      throw new UsageError('--push: `--no-commit` leaves nothing to push. Leave out one of them.')
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const run = await planReleaseRun(repository, config, flags)
    for (const gap of run.gaps) session.note(`Not read: ${gap}`)
    const page = releasePlanPage(run, session.detail)
    if (run.releases.length === 0) session.print(page)
    else if (await session.confirm(page, flags.commit ? 'Release?' : 'Write the files?'))
      session.print(releaseResultPage(run, await makeRelease(repository, run, session.io), session.detail))
  },
})

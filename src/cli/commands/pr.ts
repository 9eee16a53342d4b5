import { destinationOf, readTemplate } from '../../tasks/write/pull-request.js'
import { checkRepository } from '../../tasks/check/check.js'
import { localRequest, type Ends } from '../../tasks/check/local.js'
import { inline } from '../../render/markup.js'
import { renderPullRequest } from '../../render/pull-request.js'
import { currentTime } from '../../util/clock.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { printable, quote } from '../../util/text.js'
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
    const { request, place } = await localRequest(repository, { from, to })
    const base = from?.replace(`${place.remote ?? 'origin'}/`, '') ?? place.primaryBranch
    const nothing = new CannotError(
      `There are no commits here that ${quote(base)} lacks. Commit the work on a branch of its own, or name the start with \`--from\`.`,
    )
    if (request.head === null || request.exclude === 'released') throw nothing
    const [checked, template] = await Promise.all([
      checkRepository(repository, config, request, { now: currentTime(session.io.env) }),
      readTemplate(repository, request.head),
    ])
    const { title, description } = renderPullRequest({ ...checked, config, template })
    if (description === '') throw nothing
    const output = {
      json: { title, description },
      text: `${printable(title)}\n\n${description}`,
      markdown: `# ${inline(title)}\n\n${description}`,
    }
    if (!create) {
      session.print(output)
      return EXIT.fine
    }
    const destination = destinationOf(place, session.io.env)
    const aim = `Open a pull request from ${quote(destination.head)} into ${quote(base)} of ${quote(`${destination.owner}/${destination.repo}`)}:`
    if (!(await session.confirm({ json: output.json, text: `${aim}\n\n${output.text}` }))) return EXIT.fine
    const { openPullRequest } = await import('../../forge/github/pull.js')
    const url = await openPullRequest({ ...destination, base, title, body: description, draft })
    session.print({ json: { title, description, url }, text: `Opened ${printable(url)}` })
    return EXIT.fine
  },
})

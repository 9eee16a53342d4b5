import { bumpPage } from '../../render/commands/bump.js'
import { releaseLines } from '../../render/text.js'
import { planHead, refusalOf } from '../../tasks/release/bump.js'
import { defineCommand } from '../command.js'
import { addReleaseFlags, type ReleaseFlags } from '../flags.js'

export default defineCommand<ReleaseFlags>({
  summary: 'Print the next version, or nothing when no commit calls for one',
  examples: [
    'gitwise bump --verbose           # with the reasons',
    'gitwise bump --prerelease rc',
    'gitwise bump --package api',
  ],
  setup: addReleaseFlags,
  async run(session, { to, package: only }) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { format, detail, colours } = session
    const withPackages = format === 'json' || detail === 'verbose'
    const { release, findings, gaps } = await planHead(repository, config, { to, only, withPackages })
    const refusal = refusalOf(release)
    // A script reads the version from standard output, so one that cannot be made is not put there.
    if (!refusal || format === 'json') session.print(bumpPage(release, config, gaps))
    if (detail === 'verbose' && format === 'text')
      for (const each of [release, ...release.packages])
        session.io.stderr(`${releaseLines(each, { colours, config, detail }).join('\n')}\n`)
    for (const gap of gaps) session.note(`Not read: ${gap}`)
    if (refusal) throw refusal
    if (release.notDue?.code === 'packages-only' && !withPackages)
      session.note(
        'Only the packages are released here. `--package NAME` picks one, and `--verbose` lists them all.',
      )
    for (const { level, message, rule } of findings) session.note(`${level}: ${message} [${rule}]`)
  },
})

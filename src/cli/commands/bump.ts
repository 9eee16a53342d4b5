import type { Release } from '../../model/release.js'
import { planHead } from '../../tasks/release/bump.js'
import { describeRelease } from '../../release/describe.js'
import type { Plan } from '../../release/plan.js'
import { takenMessage } from '../../release/surprises.js'
import { inline } from '../../render/markup.js'
import { releaseLines } from '../../render/text.js'
import { releaseExplanation, releasePhrase } from '../../render/wording.js'
import { runFindings } from '../../engine/enabled.js'
import { CannotError, EXIT } from '../../util/errors.js'
import { defineCommand } from '../command.js'
import { addReleaseFlags, type ReleaseFlags } from '../flags.js'
import { releaseSurprise } from '../../rules/run.js'

const describe = (plan: Plan): Release => ({
  ...describeRelease(plan),
  due: plan.tag !== null && !plan.taken,
})

export default defineCommand<ReleaseFlags>({
  summary: 'Print the next version, or nothing when none is due',
  examples: [
    'gitwise bump --verbose           # with the reasons',
    'gitwise bump --prerelease rc',
    'gitwise bump --package api',
  ],
  setup: addReleaseFlags,
  async run(session, { to, package: only }) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { format, detail, colours } = session
    const { plan, packages, surprises } = await planHead(repository, config, {
      to,
      only,
      withPackages: format === 'json' || detail === 'verbose',
    })
    const others = packages.map(describe)
    const release = { ...describe(plan), packages: others }
    // A script reads the version from standard output, so one that cannot be made is not put there.
    if (!plan.taken || format === 'json')
      session.print({
        json: release,
        text: release.next ?? '',
        markdown: [
          `**${release.tag === null ? 'No release' : 'Next version'}:** ${releasePhrase(release)}.\n`,
          ...releaseExplanation(release, config.preset).map(line => `- ${inline(line)}`),
        ].join('\n'),
      })
    if (detail === 'verbose' && format === 'text')
      session.io.stderr(
        `${[release, ...others].flatMap(each => releaseLines(each, { colours, config, detail })).join('\n')}\n`,
      )
    if (plan.taken) throw new CannotError(takenMessage(plan))
    for (const { level, message, rule } of runFindings(config, releaseSurprise, 'release', surprises))
      session.note(`${level}: ${message} [${rule}]`)
    return EXIT.fine
  },
})

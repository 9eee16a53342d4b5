import { checkRepository } from '../../tasks/check/check.js'
import { localRequest, type Ends } from '../../tasks/check/local.js'
import { REPORT_FORMATS } from '../../render/formats.js'
import { currentTime } from '../../util/clock.js'
import { forgeLinks } from '../../util/remote.js'
import { defineCommand } from '../command.js'
import { addPolicyFlags, addRangeFlags, addVersionFlags } from '../flags.js'
import { printReport } from '../report.js'

export default defineCommand<Ends>({
  summary: 'Report findings, the next version and the scope, as the action does',
  examples: [
    'gitwise check                   # this branch, or on the primary one all that is unreleased',
    'gitwise check --from v1.0.0 --format json',
  ],
  formats: REPORT_FORMATS,
  setup: command => addVersionFlags(addPolicyFlags(addRangeFlags(command))),
  async run(session, ends) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { request, place } = await localRequest(repository, ends)
    const { report } = await session.during('Checking…', () =>
      checkRepository(repository, config, request, {
        now: currentTime(session.io.env),
        tags: place.refs.tags,
      }),
    )
    return printReport(session, report, forgeLinks(place.remoteUrl, config.release.forge)?.home)
  },
})

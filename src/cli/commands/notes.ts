import { readPlace } from '../../git/place.js'
import { planHead } from '../../tasks/release/bump.js'
import { takenMessage } from '../../release/surprises.js'
import { renderNotes } from '../../render/notes.js'
import { CannotError, EXIT } from '../../util/errors.js'
import { webAddress } from '../../util/remote.js'
import { defineCommand } from '../command.js'
import { addReleaseFlags, type ReleaseFlags } from '../flags.js'

export default defineCommand<ReleaseFlags>({
  summary: 'Print the notes for the next release, in Markdown',
  examples: ['gitwise notes', 'gitwise notes --package api'],
  setup: addReleaseFlags,
  async run(session, { to, package: only }) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const [{ plan }, { remoteUrl }] = await Promise.all([
      planHead(repository, config, { to, only }),
      readPlace(repository),
    ])
    if (plan.taken) throw new CannotError(takenMessage(plan))
    const notes = renderNotes(plan, config, webAddress(remoteUrl))
    if (notes === '') session.note('No release is due, so there are no notes.')
    session.print({ json: { version: plan.next, tag: plan.tag, notes }, text: notes })
    return EXIT.fine
  },
})

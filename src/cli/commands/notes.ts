import { notesOf } from '../../release/notes.js'
import { renderNotes } from '../../render/notes.js'
import { planHead, refusalOf } from '../../tasks/release/bump.js'
import { webAddress } from '../../util/remote.js'
import { defineCommand } from '../command.js'
import { addReleaseFlags, type ReleaseFlags } from '../flags.js'

export default defineCommand<ReleaseFlags>({
  summary: 'Print the notes for the next release, in Markdown',
  examples: ['gitwise notes', 'gitwise notes --package api'],
  setup: addReleaseFlags,
  async run(session, { to, package: only }) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { plan, release, remoteUrl } = await planHead(repository, config, { to, only })
    const refusal = refusalOf(release)
    if (refusal) throw refusal
    const notes = renderNotes(notesOf(plan, config), webAddress(remoteUrl))
    if (notes === '') session.note('No release is due, so there are no notes.')
    const { next: version, tag, due, notDue } = release
    session.print({ json: { version, tag, due, notDue, notes }, blocks: [{ document: notes }] })
  },
})

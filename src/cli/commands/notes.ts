import { entriesOf, renderNotes } from '../../render/notes.js'
import { readNotes } from '../../tasks/release/notes.js'
import { defineCommand } from '../command.js'
import { addReleaseFlags, type ReleaseFlags } from '../flags.js'

export default defineCommand<ReleaseFlags & { from?: string }>({
  summary: 'Print the notes for the next release or a past one, in Markdown',
  examples: [
    'gitwise notes',
    'gitwise notes --package api',
    'gitwise notes --to v1.4.0                 # a past release',
    'gitwise notes --from v1.0.0 --to v1.4.0   # several in one',
  ],
  setup: command =>
    addReleaseFlags(command.option('--from <ref>', 'start after this commit (default: the release before)')),
  async run(session, { from, to, package: only }) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { notes: said, forge, ...release } = await readNotes(repository, config, { from, to, only })
    const notes = renderNotes(said, forge)
    if (notes === '')
      session.note(
        release.notDue?.code === 'packages-only'
          ? 'Only the packages are released here. `--package NAME` picks one.'
          : 'No release is due, so there are no notes.',
      )
    session.print({ json: { ...release, notes, entries: entriesOf(said) }, blocks: [{ document: notes }] })
  },
})

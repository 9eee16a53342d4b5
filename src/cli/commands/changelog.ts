import { entriesOf, renderNotes } from '../../render/notes.js'
import { readChangelog } from '../../tasks/release/notes.js'
import { defineCommand } from '../command.js'
import { addVersionFlags } from '../flags.js'

export default defineCommand<{ package?: string }>({
  summary: 'Print the notes of every release, newest first',
  examples: ['gitwise changelog > CHANGELOG.md', 'gitwise changelog --package api'],
  setup: command => addVersionFlags(command.option('--package <name>', 'a package of a monorepo')),
  async run(session, { package: only }) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const { all, forge } = await readChangelog(repository, config, only)
    const releases = Array.from(all, ({ version, notes }) => ({
      version,
      tag: notes.tag,
      notes: renderNotes(notes, forge),
      entries: session.format === 'json' ? entriesOf(notes) : [],
    }))
    if (releases.length === 0)
      session.note(
        'No tag names a release, so there is no changelog. If your tags have a prefix, set `release.tag-prefix` or `release.packages`.',
      )
    session.print({
      json: { releases },
      blocks: [{ document: releases.map(({ notes }) => notes).join('\n') }],
    })
  },
})

import type { NotesSection, ReleaseNotes } from '../release/notes.js'
import { isHash, type ForgeLinks } from '../util/remote.js'
import { shortHash } from '../util/text.js'
import { breakingItem, changeItem, subjectOf } from './changes.js'
import { inline, link, urlPart } from './markup.js'
import { mask } from './mask.js'

function renderSection({ title, isBreaking, changes }: NotesSection, forge: ForgeLinks | null): string {
  const items = changes.map(change => (isBreaking ? breakingItem : changeItem)(change, forge))
  return `### ${inline(title)}\n\n${items.join(isBreaking ? '\n\n' : '\n')}`
}

/** The link to all that a release changed. Null for a first release, or without a forge. */
export function comparisonOf({ tag, previous }: ReleaseNotes, forge: ForgeLinks | null): string | null {
  if (!forge || previous === null || tag === null) return null
  const start = isHash(previous) ? shortHash(previous) : previous
  return link(`All changes since ${inline(start)}`, forge.compare(urlPart(previous), urlPart(tag)))
}

/** Release notes that can be published as they are. */
export function renderNotes(notes: ReleaseNotes | null, forge: ForgeLinks | null): string {
  if (notes === null) return ''
  const body = notes.sections.map(section => renderSection(section, forge)).join('\n\n')
  const blocks = [
    `## ${inline(notes.tag ?? 'Unreleased')}`,
    body ||
      inline(
        notes.reason
          ? `This release has no changes of its own. ${notes.reason}`
          : 'This release has no changes for users.',
      ),
    comparisonOf(notes, forge),
  ]
  return mask(`${blocks.filter(Boolean).join('\n\n')}\n`)
}

interface Entry {
  type: string | null
  scope: string | null
  subject: string
  breaking: boolean
  hash: string | null
  pull: number | null
  author: string | null
}

/** The listed changes in their order, for a team with a layout of its own. */
export function entriesOf(notes: ReleaseNotes | null): Entry[] {
  return (notes?.sections ?? [])
    .flatMap(({ changes }) => changes)
    .map(change => ({
      type: change.type,
      scope: change.message.scope,
      subject: subjectOf(change),
      breaking: change.isBreaking,
      hash: change.hash,
      pull: change.pullRequest?.number ?? null,
      author: change.author,
    }))
}

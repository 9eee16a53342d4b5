import type { NotesSection, ReleaseNotes } from '../release/notes.js'
import { breakingItem, changeItem } from './changes.js'
import { inline, urlPart } from './markup.js'
import { mask } from './mask.js'

function renderSection({ title, isBreaking, changes }: NotesSection, url: string | null): string {
  const items = changes.map(change => (isBreaking ? breakingItem : changeItem)(change, url))
  return `### ${inline(title)}\n\n${items.join(isBreaking ? '\n\n' : '\n')}`
}

/** Release notes that can be published as they are. `url` is the repository's web address. */
export function renderNotes(notes: ReleaseNotes | null, url: string | null): string {
  if (notes === null) return ''
  const { tag, previousTag, sections } = notes
  const body = sections.map(section => renderSection(section, url)).join('\n\n')
  const comparison =
    url &&
    previousTag &&
    `[All changes since ${inline(previousTag)}](${url}/compare/${urlPart(previousTag)}...${urlPart(tag)})`
  const blocks = [`## ${inline(tag)}`, body || 'This release has no changes for users.', comparison]
  return mask(`${blocks.filter(Boolean).join('\n\n')}\n`)
}

import type { ReleaseNotes } from '../../release/notes.js'
import type { ForgeLinks } from '../../util/remote.js'
import { link, urlPart } from '../markup.js'
import { comparisonOf, renderNotes } from '../notes.js'
import { cutText } from './fit.js'

/** The text of a forge's release. Notes that are too long end in a link to all the changes. */
export function fitNotes(notes: ReleaseNotes | null, forge: ForgeLinks | null, maxBytes: number): string {
  if (notes === null) return ''
  // A first release has nothing to be compared with.
  const history = forge && link('All changes', `${forge.home}/commits/${urlPart(notes.tag ?? '')}`)
  const rest = comparisonOf(notes, forge) ?? history ?? ''
  return cutText(renderNotes(notes, forge), maxBytes, `\n\nThese notes were cut to fit a release. ${rest}\n`)
}

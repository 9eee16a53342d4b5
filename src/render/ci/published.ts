import type { PublishedRelease } from '../../model/release.js'
import { quote } from '../../util/text.js'
import { inline, link } from '../markup.js'

/** A summary has a limit, and a monorepo can have any number of releases. */
const MOST_LINKS = 20

const placeOf = ({ url }: PublishedRelease): string => (url === null ? '.' : `: ${url}`)

function summaryOf(made: readonly PublishedRelease[]): string {
  const links = made
    .slice(-MOST_LINKS)
    .map(({ tag, url }) => link(inline(quote(tag)), url && `<${url.replace(/[\s<>]/g, encodeURIComponent)}>`))
  const more = made.length > MOST_LINKS ? ` and ${made.length - MOST_LINKS} more` : ''
  return made.length === 0 ? '' : `**Published** ${links.join(', ')}${more}.\n\n`
}

/** What the log and the top of the job summary say of publishing. */
export function renderPublished(
  releases: readonly PublishedRelease[],
  failure: string | null,
): { lines: string[]; warnings: string[]; summary: string } {
  const inState = (wanted: PublishedRelease['state']): PublishedRelease[] =>
    releases.filter(({ state }) => state === wanted)
  return {
    lines: [
      ...inState('found').map(each => `Another run has published ${quote(each.tag)}${placeOf(each)}`),
      ...inState('made').map(each => `Published ${quote(each.tag)}${placeOf(each)}`),
    ],
    warnings: inState('draft').map(
      each =>
        `${quote(each.tag)} has a draft, so no release was made. Publish the draft, or delete it and run this job again${placeOf(each)}`,
    ),
    summary: (failure === null ? '' : `❌ ${inline(failure)}\n\n`) + summaryOf(inState('made')),
  }
}

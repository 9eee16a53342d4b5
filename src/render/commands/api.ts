import type { ApiChange, ApiListing } from '../../model/api.js'
import { quote, quotedList } from '../../util/text.js'
import { changePhrase } from '../api.js'
import { type Block, type Page, styled } from '../page.js'

function conclusion({ bump, packages, since, gaps }: ApiListing): string {
  if (packages.length === 0)
    return 'No package here has a public API. Applications and private packages have none.'
  if (since.length === 0) return 'There is no release to compare with. Name a commit with `--from`.'
  const start = quotedList(since, { most: 3 })
  if (bump !== 'none') return `Since ${start}, the public API calls for a ${bump} release.`
  return `${gaps.length > 0 ? 'The part of the public API that could be compared' : 'The public API'} has not changed since ${start}.`
}

export function apiPage(listing: ApiListing): Page {
  const { bump, changes, packages, gaps } = listing
  const line = (change: ApiChange) => [
    packages.length > 1 ? `${quote(change.package)}: ` : '',
    `${changePhrase(change)} `,
    styled('dim', `(${quote(`${change.file}:${change.line}`, 200)})`),
  ]
  const section = (heading: string, some: ApiChange[]): Block[] =>
    some.length > 0 ? [{ heading }, { list: some.map(line) }] : []
  return {
    json: { bump, changes, gaps },
    spaced: true,
    blocks: [
      ...section(
        'Breaking',
        changes.filter(({ breaking }) => breaking),
      ),
      ...section(
        'Compatible',
        changes.filter(({ breaking }) => !breaking),
      ),
      conclusion(listing),
      { lines: gaps.map(gap => `Not checked: ${gap}`) },
    ],
  }
}

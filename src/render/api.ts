import type { ApiChange } from '../model/api.js'
import type { Bump, Release } from '../model/release.js'
import type { Report } from '../model/report.js'
import { exceeds, highest } from '../release/bump.js'
import { pathAndFolders } from '../util/paths.js'
import { quote, quotedList } from '../util/text.js'
import { unique } from '../util/values.js'

export const changePhrase = ({ symbol, reason }: ApiChange): string => `${quote(symbol)} ${reason}`

/** The bump before a setting for 0.x lowers it, since that is no oversight. */
function calledFor({ bump, counts, reasons }: Release): Bump {
  if (counts.major > 0 || reasons.some(({ effect }) => effect === 'api')) return 'major'
  return highest([bump, counts.minor > 0 ? 'minor' : 'none'])
}

/** What to tell where the public API calls for more than the messages do. Otherwise empty. */
export function apiWarning({ api, release }: Report): string {
  if (!api || !release) return ''
  const byFolder = new Map(release.packages.map(each => [each.path, each]))
  const [first, ...rest] = api.changes.filter(({ file, breaking }) => {
    const own =
      pathAndFolders(file)
        .map(folder => byFolder.get(folder))
        .find(Boolean) ?? release
    return exceeds(breaking ? 'major' : 'minor', calledFor(own))
  })
  if (!first) return ''
  const others = unique(
    rest.filter(({ breaking }) => breaking === first.breaking).map(({ symbol }) => symbol),
  ).filter(symbol => symbol !== first.symbol)
  const more = others.length > 0 ? `, and there are changes to ${quotedList(others, { most: 3 })}` : ''
  const cure = first.breaking ? 'Declare the break in a commit' : 'Give the commit the type `feat`'
  return `The public API calls for a ${first.breaking ? 'major' : 'minor'} release, which no message does: ${changePhrase(first)}${more}. ${cure}, or set \`release.api\` to \`raise\`.`
}

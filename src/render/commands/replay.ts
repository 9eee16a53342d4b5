import type { ReplayedRelease } from '../../model/past.js'
import { plural, quote } from '../../util/text.js'
import { styled, type Page } from '../page.js'
import type { Detail } from '../options.js'

export function replayPage(releases: readonly ReplayedRelease[], detail: Detail): Page {
  const same = releases.filter(release => release.same).length
  const shown = releases.filter(release => !release.same || detail === 'verbose')
  const summary =
    releases.length === 0
      ? 'No tag names a release, so there is nothing to replay. If your tags have a prefix, set `release.tag-prefix` or `release.packages`.'
      : `gitwise gives the same tag for ${same.toLocaleString('en')} of ${plural(releases.length, 'release')}.`
  const blocks = shown.map(({ tag, computed, reason }) =>
    reason === null
      ? [styled('green', '✔'), ` ${quote(tag)}`]
      : {
          lines: [
            [
              styled('yellow', '≠'),
              ` ${quote(tag)} would have been ${computed === null ? 'no release' : quote(computed)}.`,
            ],
            `  ${reason}`,
          ],
        },
  )
  return { json: { releases }, blocks: [...blocks, summary], spaced: detail !== 'verbose' }
}

import { quote } from '../util/text.js'
import { splitTag } from '../util/version.js'
import type { History } from './history.js'
import type { ReleasePlan } from './plan.js'

// A project that becomes a monorepo often stops making plain tags, and its last one then stays current for ever.

/** Plain tags seem given up once packages have been tagged at this many commits after the last one. */
export const GIVEN_UP_AFTER = 8

/** The message for a release of the whole repository that probably nobody makes any more. */
export function givenUpSurprises(
  { series, current, tags: plain, unreleased, tag }: ReleasePlan,
  { tags }: History,
  root: boolean | null,
): string[] {
  if (series.package || !series.owner || root !== null || !current || tag === null) return []
  const prereleased = new Set(plain.map(({ commit }) => commit))
  const since = new Set(unreleased.slice(unreleased.findLastIndex(commit => prereleased.has(commit)) + 1))
  const tagged = new Set(
    [...tags].filter(([name, commit]) => since.has(commit) && splitTag(name)).map(([, commit]) => commit),
  )
  if (tagged.size < GIVEN_UP_AFTER) return []
  return [
    `${quote(tag)} would release the whole repository, but its last release is ${quote(current.name)}, and for long only packages have been tagged. If that is how it should stay, set \`release.root: false\`. Otherwise set it to \`true\`.`,
  ]
}

import type { NotDue, Reason, Release } from '../model/release.js'
import { quote, shorten, shortHash } from '../util/text.js'
import { stableVersion } from '../util/version.js'
import { exceeds } from './bump.js'
import { usableReleaseAs } from './next-version.js'
import type { ReleaseCommit } from './commit.js'
import { startOf, type ReleasePlan } from './plan.js'
import { isStable } from './series.js'
import type { Counted } from './tally.js'

/** How many commits are listed for each effect: decided, cancelled or passed over. */
const MOST_REASONS = 5

const nameOf = ({ hash }: ReleaseCommit): string => (hash === null ? 'the title' : shortHash(hash))

/** A commit as a sentence names it. */
export const mention = (commit: ReleaseCommit): string => `${nameOf(commit)} ${quote(commit.header, 60)}`

/** A message about a release, behind its package's name where it has one. */
export const aboutPackage = (name: string | undefined, message: string): string =>
  name === undefined ? message : `${quote(name)}: ${message}`

/** Whether the public API called for more than the messages did. */
const isRaisedByApi = ({ series: { api }, tally, stable }: ReleasePlan): boolean =>
  api !== undefined && !stable.setBy && exceeds(api.bump, tally.bump)

function apiReason({ series: { api } }: ReleasePlan): Reason {
  const [first] = api?.unexplained ?? []
  const cause = first
    ? `${quote(first.symbol)} ${first.reason}`
    : api?.bump === 'major'
      ? 'The public API has a break'
      : 'The public API has grown'
  return { effect: 'api', hash: null, header: '', note: `${cause}, so \`release.api\` raises the version.` }
}

/** The commits that decided the version, oldest first. */
export function deciders(plan: ReleasePlan): Counted[] {
  const { tally, stable, bump, raise } = plan
  if (bump === 'none' || isRaisedByApi(plan) || (raise && !stable.setBy && tally.bump !== bump)) return []
  return tally.counted.filter(counted =>
    stable.setBy ? counted.commit === stable.setBy : counted.bump === tally.bump,
  )
}

function causeOf({ commit, bump, by, isRuled }: Counted): string {
  if (isRuled) return 'matches `release.rules`'
  if (by === 'pull-title') return `carries the title ${quote(commit.pullTitle?.header ?? '', 60)}`
  if (by === 'squashed') return 'has typed lines in its body'
  if (bump === 'major' && commit.breaking) return 'is a breaking change'
  return commit.reverts && !commit.reverts.alsoChanges
    ? 'reverts work that is released or unknown'
    : `has the type ${quote(commit.type ?? '')}`
}

function whyItDecides(counted: Counted, { stable, version: current }: ReleasePlan): string {
  if (stable.setBy) return `sets the version with ${quote(`Release-As: ${counted.commit.releaseAs ?? ''}`)}`
  const [cause, bump] = [causeOf(counted), counted.bump]
  if (stable.setting) return `${cause}, and \`release.${stable.setting}\` sets the version`
  if (stable.raisedBy) return `${cause}, and ${quote(stable.raisedBy)} has already set the version`
  if (current === null) return `${cause}, and no release exists yet`
  return stable.bump === bump
    ? `${cause}, which is a ${bump}`
    : `${cause}, which \`zero-${bump}\` makes a ${stable.bump}`
}

/** Why a commit's `Release-As`, bump, squashed headers or title had no effect, where a reader might expect one. */
function whyPassedOver({ commit, bump, by, isRuled }: Counted, plan: ReleasePlan): string | undefined {
  const { stable, tally, version: current } = plan
  const { releaseAs, squashed, pullTitle } = commit
  if (releaseAs !== null && commit !== stable.setBy) {
    const fault =
      stableVersion(releaseAs) === null
        ? 'is not a version'
        : !usableReleaseAs(commit, current)
          ? 'is not above the current version'
          : stable.setBy && usableReleaseAs(commit, startOf(plan))
            ? 'gives way to a newer one'
            : 'gives way to the version of its group'
    return `${quote(`Release-As: ${releaseAs}`)} ${fault}`
  }
  if (stable.setBy && exceeds(bump, stable.bump)) return `would be a ${bump}, but \`Release-As\` decides`
  if (isRuled && exceeds(commit.bump, tally.bump)) return 'is lowered by `release.rules`'
  if (squashed && by !== 'squashed' && exceeds(squashed.bump, bump))
    return 'its typed lines count only with `squash-lines`'
  return pullTitle?.bump && by !== 'pull-title' && exceeds(pullTitle.bump, stable.bump)
    ? 'its title gives way to the commits that it merged'
    : undefined
}

function reasonsOf(plan: ReleasePlan): Reason[] {
  const reasons = (effect: Reason['effect'], notes: { commit: ReleaseCommit; note: string }[]): Reason[] =>
    notes
      .slice(0, MOST_REASONS)
      .map(({ commit: { hash, header }, note }) => ({ effect, hash, header: shorten(header, 200), note }))
  const passedOver = plan.tally.counted.flatMap(counted => {
    const note = whyPassedOver(counted, plan)
    return note === undefined ? [] : [{ commit: counted.commit, note }]
  })
  const cancelled = [...plan.tally.cancelled].flatMap(([commit, revert]) => {
    const twin = plan.tally.repeated.get(commit)
    if (twin) return [{ commit, note: `was already released as ${shortHash(twin)}` }]
    return revert ? [{ commit, note: `is reverted by ${nameOf(revert)}` }] : []
  })
  const decided = deciders(plan)
    .slice(0, MOST_REASONS)
    .map(counted => ({ commit: counted.commit, note: whyItDecides(counted, plan) }))
  return [
    ...(plan.raise ? [{ effect: 'linked' as const, hash: null, header: '', note: plan.raise.reason }] : []),
    ...(isRaisedByApi(plan) ? [apiReason(plan)] : []),
    ...reasons('decided', decided),
    ...reasons('cancelled', cancelled),
    ...reasons('passed-over', passedOver),
  ]
}

/** A plan as the report gives it. `notDue` comes from `whyNotDue`. */
export function describeRelease(plan: ReleasePlan, notDue: NotDue | null): Release {
  const { series, channel, tags, current, version, bump, next, tag, tally } = plan
  const counts = {
    unreleased: tally.counted.length + tally.cancelled.size,
    cancelled: tally.cancelled.size,
    major: 0,
    minor: 0,
    patch: 0,
    none: 0,
  }
  for (const counted of tally.counted) counts[counted.bump]++
  return {
    ...series.package,
    current: version?.version ?? null,
    currentTag: current?.name ?? null,
    bump,
    next,
    tag,
    isPrerelease: next !== null && channel.prerelease !== null,
    isLatest:
      next !== null && channel.prerelease === null && (tags.find(isStable)?.version.compare(next) ?? -1) < 0,
    channel: channel.prerelease ?? channel.range ?? '',
    because: deciders(plan).flatMap(({ commit }) => commit.hash ?? []),
    reasons: reasonsOf(plan),
    counts,
    blockedBy: notDue?.tag ?? null,
    due: notDue === null,
    notDue,
    packages: [],
  }
}

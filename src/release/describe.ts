import { parseMessage } from '../message/parse.js'
import type { Reason, Release } from '../model/release.js'
import { redact } from '../analysis/secrets/scan.js'
import { quote, shorten, shortHash } from '../util/text.js'
import { exceeds } from './bump.js'
import { usableRequest } from './decide.js'
import type { Entry } from './entry.js'
import type { Plan } from './plan.js'
import { requestedVersion } from './release-as.js'
import type { Counted } from './tally.js'

const MOST_REASONS = 5

/** A commit as a sentence names it. */
export function mention({ hash, header }: Entry): string {
  return `${hash === null ? 'the title' : shortHash(hash)} ${quote(redact(header), 60)}`
}

/** The commits that decided the version, oldest first. */
export function deciders({ tally, decision, bump }: Plan): Counted[] {
  if (bump === 'none') return []
  return tally.counted.filter(counted =>
    decision.setBy ? counted.entry === decision.setBy : counted.bump === tally.bump,
  )
}

function causeOf({ entry, bump, by }: Counted): string {
  if (by === 'title') return `carries the title ${quote(redact(entry.carried?.header ?? ''), 60)}`
  if (by === 'lines') return 'has typed lines in its body'
  if (bump === 'major' && parseMessage(entry.commit.text, entry.commit).breaking)
    return 'is a breaking change'
  return entry.undoes && !entry.undoes.alsoChanges
    ? 'reverts work that is released or unknown'
    : `has the type ${quote(entry.type ?? '')}`
}

function whyItDecides(counted: Counted, { decision, current }: Plan): string {
  if (decision.setBy) return `sets the version with ${quote(`Release-As: ${counted.entry.releaseAs ?? ''}`)}`
  const [cause, bump] = [causeOf(counted), counted.bump]
  if (current === null) return `${cause}, and no release exists yet`
  return decision.bump === bump
    ? `${cause}, which is a ${bump}`
    : `${cause}, which \`zero-major\` makes a ${decision.bump}`
}

function whyPassedOver({ entry, bump, by }: Counted, { decision, current }: Plan): string | undefined {
  const { releaseAs, squashed, carried } = entry
  if (releaseAs !== null && entry !== decision.setBy) {
    const fault =
      requestedVersion(releaseAs) === null
        ? 'is not a version'
        : usableRequest(entry, current?.version ?? null)
          ? 'gives way to a newer one'
          : 'is not above the current version'
    return `${quote(`Release-As: ${redact(releaseAs)}`)} ${fault}`
  }
  if (decision.setBy && exceeds(bump, decision.bump)) return `would be a ${bump}, but \`Release-As\` decides`
  if (squashed && by !== 'lines' && exceeds(squashed.bump, bump))
    return 'its typed lines count only with `squash-lines`'
  return carried && by !== 'title' && exceeds(carried.bump, decision.bump)
    ? 'its title gives way to the commits that it merged'
    : undefined
}

function reasonsOf(plan: Plan): Reason[] {
  const reason = (effect: Reason['effect'], { hash, header }: Entry, note: string): Reason => ({
    effect,
    hash,
    header: shorten(redact(header), 200),
    note,
  })
  const passedOver = plan.tally.counted.filter(counted => whyPassedOver(counted, plan) !== undefined)
  const undone = [...plan.tally.cancelled].flatMap(([entry, revert]) =>
    revert ? [[entry, revert] as const] : [],
  )
  return [
    ...deciders(plan)
      .slice(0, MOST_REASONS)
      .map(counted => reason('decided', counted.entry, whyItDecides(counted, plan))),
    ...undone
      .slice(0, MOST_REASONS)
      .map(([entry, revert]) =>
        reason(
          'cancelled',
          entry,
          `is reverted by ${revert.hash === null ? 'the title' : shortHash(revert.hash)}`,
        ),
      ),
    ...passedOver
      .slice(0, MOST_REASONS)
      .map(counted => reason('passed-over', counted.entry, whyPassedOver(counted, plan) ?? '')),
  ]
}

/** A plan as the report gives it. Nothing is due until the caller, who knows the event, says so. */
export function describeRelease(plan: Plan): Release {
  const { series, current, bump, next, tag, tally, taken, upToDate } = plan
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
    current: current?.version.version ?? null,
    currentTag: current?.name ?? null,
    bump,
    next,
    tag,
    because: deciders(plan).flatMap(({ entry }) => entry.hash ?? []),
    reasons: reasonsOf(plan),
    counts,
    blockedBy: (taken ?? upToDate)?.name ?? null,
    due: false,
    packages: [],
  }
}

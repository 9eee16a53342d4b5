import { parseHeader } from '../message/parse.js'
import { tierOf } from '../message/types.js'
import type { Config } from '../model/config.js'
import { redact } from '../analysis/secrets/scan.js'
import { quote } from '../util/text.js'
import { exceeds } from './bump.js'
import { usableRequest } from './decide.js'
import { deciders, mention } from './describe.js'
import type { Entry } from './entry.js'
import type { Plan } from './plan.js'
import { requestedVersion } from './release-as.js'
import { coreOf } from './series.js'

const MOST_OF_A_KIND = 3

export function takenMessage({ taken, decision }: Plan): string {
  const cure =
    'If this is an old commit, there is nothing to do. Otherwise choose a free version with a `Release-As` trailer, or revert what asks for this bump.'
  return `The commits call for ${decision.version ?? ''}, but the tag ${quote(taken?.name ?? '')} already exists on other history, so nothing can be released. ${cure}`
}

function majorSurprises(plan: Plan, { types }: Config): string[] {
  const { current, decision, bump } = plan
  const causes = deciders(plan).map(({ entry }) => entry)
  const [first] = causes
  if (!first || current === null || bump !== 'major' || decision.setBy) return []
  const isLight = ({ type }: Entry): boolean => type !== null && tierOf(type, false, types) === 3
  return [
    current.version.major === 0 &&
      `This releases the first 1.0.0, because of ${mention(first)}. To stay on 0.x, set \`release.zero-major: minor\`.`,
    causes.every(isLight) &&
      `A major release comes from ${mention(first)}, whose type rarely breaks anything. If it does not, remove its \`!\` or footer, or add a commit with a \`Release-As\` trailer.`,
  ].filter(message => message !== false)
}

/** `find` gives the released commits that reverts name. */
function revertSurprises({ tally, bump }: Plan, find: (hash: string) => Entry | undefined): string[] {
  const isBreaking = (entry: Entry | undefined): boolean =>
    [entry?.bump, entry?.carried?.bump].includes('major')
  const deedOf = (revert: Entry, hashes: readonly string[]): string | undefined => {
    const quoted = revert.undoes?.header ?? ''
    if (parseHeader(/^Revert "(.*)"/s.exec(quoted)?.[1] ?? '').marked) return 'brings back a breaking change'
    const wasBreaking =
      hashes.length > 0 ? hashes.some(hash => isBreaking(find(hash))) : parseHeader(quoted).marked
    return wasBreaking ? 'reverts a released breaking change' : undefined
  }
  return (bump === 'major' ? [] : [...tally.outside])
    .flatMap(([revert, hashes]) => {
      const deed = deedOf(revert, hashes)
      return deed ? [{ revert, deed }] : []
    })
    .slice(0, MOST_OF_A_KIND)
    .map(
      ({ revert, deed }) =>
        `${mention(revert)} ${deed} and counts only as a patch. If users must change their code, add a commit with a \`BREAKING CHANGE:\` footer.`,
    )
}

function passedOverSurprises({ tally, decision, current }: Plan): string[] {
  const standing = tally.counted.map(({ entry }) => entry)
  const squashes = decision.setBy
    ? []
    : standing.filter(({ squashed }) => squashed && exceeds(squashed.bump, tally.bump))
  const tooLow = standing.filter(
    entry =>
      requestedVersion(entry.releaseAs ?? '') !== null &&
      usableRequest(entry, current?.version ?? null) === null,
  )
  return [
    ...squashes
      .slice(0, MOST_OF_A_KIND)
      .map(
        entry =>
          `The typed lines in ${mention(entry)} would make this a ${entry.squashed?.bump ?? ''} release, but are not counted. To count them, set \`squash-lines\` (\`release.squash-lines: true\`).`,
      ),
    ...(decision.setBy ? [] : tooLow)
      .slice(-1)
      .map(
        entry =>
          `${quote(`Release-As: ${redact(entry.releaseAs ?? '')}`)} in ${mention(entry)} is not above ${current?.version.version ?? ''}, so it is passed over. Name a higher version in a new commit.`,
      ),
  ]
}

/** What is probably not meant about a release, each as a message for `release-surprise`. */
export function surprisesOf(plan: Plan, config: Config, find: (hash: string) => Entry | undefined): string[] {
  return [
    ...(plan.taken && !plan.trigger ? [takenMessage(plan)] : []),
    ...majorSurprises(plan, config),
    ...revertSurprises(plan, find),
    ...passedOverSurprises(plan),
  ]
}

/** The message for `tag-mismatch`, if the tag that started the run is not the version that the commits call for. */
export function mismatchOf({ trigger, decision, current, taken }: Plan): string | undefined {
  if (!trigger || coreOf(trigger.version) === decision.version) return undefined
  const since = current ? `since ${quote(current.name)}` : 'so far'
  const called =
    decision.version === null
      ? 'no release'
      : `${decision.version}, a ${current ? decision.bump : 'first'} release`
  const cure = taken
    ? `That is taken by ${quote(taken.name)}: revert what asks for this bump`
    : decision.version === null
      ? 'Delete the tag'
      : `Tag ${quote(trigger.prefix + decision.version)} instead`
  return `The tag is ${quote(trigger.name)}, but the commits ${since} call for ${called}. ${cure}, or declare this version with a \`Release-As\` trailer.`
}

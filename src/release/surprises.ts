import { parseHeader } from '../message/parse.js'
import { tierOf } from '../message/types.js'
import type { Config } from '../model/config.js'
import type { Bump, NotDue } from '../model/release.js'
import { quote } from '../util/text.js'
import { stableVersion } from '../util/version.js'
import { exceeds } from './bump.js'
import { usableReleaseAs } from './next-version.js'
import { deciders, mention } from './describe.js'
import type { ReleaseCommit } from './commit.js'
import { whyNotDue, type Occasion } from './due.js'
import type { History } from './history.js'
import { holdsOf } from './holds.js'
import { overridden } from './overrides.js'
import { givenUpSurprise } from './plain-tags.js'
import { startOf, type ReleasePlan } from './plan.js'
import { coreOf } from './series.js'

const MOST_OF_A_KIND = 3

type FindCommit = (hash: string) => ReleaseCommit | undefined

function majorSurprises(plan: ReleasePlan, { types }: Config): string[] {
  const { version: current, stable, bump } = plan
  const causes = deciders(plan).map(({ commit }) => commit)
  const [first] = causes
  const isDeclared = Boolean(stable.setBy ?? stable.setting ?? stable.raisedBy)
  if (!first || current === null || bump !== 'major' || isDeclared) return []
  const rarelyBreaks = ({ type }: ReleaseCommit): boolean => type !== null && tierOf(type, false, types) === 3
  return [
    current.major === 0 &&
      `This releases the first 1.0.0, because of ${mention(first)}. To stay on 0.x, set \`release.zero-major: minor\`.`,
    causes.every(rarelyBreaks) &&
      `A major release comes from ${mention(first)}, whose type rarely breaks anything. If it does not, remove its \`!\` or footer, or add a commit with a \`Release-As\` trailer.`,
  ].filter(message => message !== false)
}

/** `find` gives the released commits that reverts name. */
function revertSurprises({ tally, bump }: ReleasePlan, find: FindCommit, { grammar }: Config): string[] {
  const isBreaking = (commit: ReleaseCommit | undefined): boolean =>
    [commit?.bump, commit?.pullTitle?.bump].includes('major')
  const effectOf = (revert: ReleaseCommit, hashes: readonly string[]): string | undefined => {
    const quoted = revert.reverts?.header ?? ''
    if (parseHeader(/^Revert "(.*)"/s.exec(quoted)?.[1] ?? '', grammar).marked)
      return 'brings back a breaking change'
    const wasBreaking =
      hashes.length > 0 ? hashes.some(hash => isBreaking(find(hash))) : parseHeader(quoted, grammar).marked
    return wasBreaking ? 'reverts a released breaking change' : undefined
  }
  return (bump === 'major' ? [] : [...tally.outside])
    .flatMap(([revert, hashes]) => {
      const effect = effectOf(revert, hashes)
      return effect ? [{ revert, effect }] : []
    })
    .slice(0, MOST_OF_A_KIND)
    .map(
      ({ revert, effect }) =>
        `${mention(revert)} ${effect} and counts only as a patch. If users must change their code, add a commit with a \`BREAKING CHANGE:\` footer.`,
    )
}

/** The message for the last `Release-As`, where none sets the version. */
function releaseAsSurprises(plan: ReleasePlan): string[] {
  const { tally, stable, version: current } = plan
  const commit = tally.counted.findLast(each => stableVersion(each.commit.releaseAs ?? '') !== null)?.commit
  if (!commit || stable.setBy) return []
  const start = startOf(plan)
  const asked = usableReleaseAs(commit, start)
  if (asked !== null && asked === stable.version) return []
  const inGroup = start?.version === current?.version ? '' : ', the highest version in its group'
  const fault = asked
    ? `is below ${stable.version ?? ''}, which another package of its group asks for`
    : `is not above ${start?.version ?? ''}${inGroup}`
  return [
    `${quote(`Release-As: ${commit.releaseAs ?? ''}`)} in ${mention(commit)} ${fault}, so it is passed over. Name a higher version in a new commit.`,
  ]
}

function squashSurprises({ tally, stable }: ReleasePlan): string[] {
  const commits = tally.counted.map(({ commit }) => commit)
  const squashes = stable.setBy
    ? []
    : commits.filter(({ squashed }) => squashed && exceeds(squashed.bump, tally.bump))
  return squashes
    .slice(0, MOST_OF_A_KIND)
    .map(
      commit =>
        `The typed lines in ${mention(commit)} would make this a ${commit.squashed?.bump ?? ''} release, but are not counted. To count them, set \`squash-lines\` (\`release.squash-lines: true\`).`,
    )
}

/** The reasons against a release that are worth a finding. A pushed tag whose version is taken gets `tag-mismatch`. */
function notDueSurprises({ pushedTag }: ReleasePlan, notDue: NotDue | null): string[] {
  const codes = ['out-of-range', 'off-branch', 'already-released', ...(pushedTag ? [] : ['tag-taken'])]
  return notDue && codes.includes(notDue.code) ? [notDue.message] : []
}

/** What is probably not meant about a release, each as a message for `release-surprise`. */
export function surprisesOf(
  plan: ReleasePlan,
  history: History,
  occasion: Occasion,
  config: Config,
  find: FindCommit,
): string[] {
  const findCorrected: FindCommit = hash => {
    const commit = find(hash)
    return commit && overridden(commit, plan.series.config, history)
  }
  const holds = holdsOf(plan, occasion)
  const givenUp = holds.length > 0 ? undefined : givenUpSurprise(plan)
  return [
    ...notDueSurprises(plan, whyNotDue(plan, history, occasion)),
    ...holds,
    ...(givenUp ? [givenUp] : []),
    ...majorSurprises(plan, config),
    ...revertSurprises(plan, findCorrected, config),
    ...squashSurprises(plan),
    ...releaseAsSurprises(plan),
  ]
}

/** The message for `tag-mismatch`, if the tag that started the run is not the version that the commits call for. */
export function mismatchOf({ pushedTag, stable, current, takenBy }: ReleasePlan): string | undefined {
  if (!pushedTag || coreOf(pushedTag.version) === stable.version) return undefined
  const since = current ? `since ${quote(current.name)}` : 'so far'
  const called =
    stable.version === null ? 'no release' : `${stable.version}, a ${current ? stable.bump : 'first'} release`
  const cure = takenBy
    ? `That is taken by ${quote(takenBy.name)}: revert what asks for this bump`
    : stable.version === null
      ? 'Delete the tag'
      : `Tag ${quote(pushedTag.prefix + stable.version)} instead`
  return `The tag is ${quote(pushedTag.name)}, but the commits ${since} call for ${called}. ${cure}, or declare this version with a \`Release-As\` trailer.`
}

/** The message for a pull request whose title asks for a smaller bump than its commits. */
export function understatedTitle(title: Bump, commits: Bump): string {
  const cure =
    commits === 'major'
      ? 'Put `!` before its colon'
      : `Give it the type ${commits === 'minor' ? '`feat`' : '`fix`'}`
  return `The title releases ${title === 'none' ? 'nothing' : `a ${title}`}, but the commits call for a ${commits}, and a squash merge keeps only the title. ${cure}, or leave it if the commits overstate the change.`
}

import type { Change, FileChange, Project } from '../../model/change.js'
import { connectedGroups } from '../../util/connected.js'
import { folderOf, stemOf } from '../../util/paths.js'
import { exactWord } from '../../util/regex.js'
import { groupBy, sum } from '../../util/values.js'
import { roleOf } from '../detect/roles.js'
import { type Concern, groupByConcern, isReleaseNote, workOf } from './concerns.js'
import { type References, referencesOf } from './references.js'
import { linesChanged } from './size.js'
import { topicWords } from './topics.js'

// `groupByConcern` goes by places and kinds of files, which is enough beside a message that lists its jobs.
// `split` has no message, so it also weighs what the changed lines share and what changed together before.

/** The paths that each earlier commit changed. */
export type History = readonly (readonly string[])[]

/** What a changed file may have in common with another. */
interface Traits extends References {
  file: FileChange
  concern: Concern
  work: string
  /** Names of several words, and versions, that its lines gained or lost. */
  names: Set<string>
  /** The words that its lines gained or lost. */
  words: Set<string>
  /** The words of its own name. */
  topics: Set<string>
  /** The words of its folders. */
  places: Set<string>
  /** The earlier commits that changed it. */
  past: Set<number>
  /** Tests, release notes and generated files are seldom changed for their own sake beside other work. */
  follows: boolean
}

/** A change with more files, or with more groups, is one sweep over the project, such as a linter's. */
const MOST = { files: 300, groups: 8 }
const LINES_READ = 200
const LONGEST_LINE = 1000
/** A larger commit does not show which of its files belong together. */
const MOST_PATHS = 20
const TERM = /[A-Za-z_][\w-]*|\d+(?:\.\d+)+/g
const DISTINCT = /[a-z][A-Z]|[A-Za-z][_-][A-Za-z]|^\d+\.\d+\.\d/
/** Unrelated code shares these. */
const KEYWORD = exactWord(`
  export import from default function func def pub const let var return else class self thi public private void
  async await true false null nil none string int`)
const UPKEEP = /^(?:dependencies|build|config|CI)$/
const FOLLOWING_WORK = /^(?:tests|assets|generated files)$/

function changedTerms({ hunks, kind }: FileChange): string[] {
  if (kind === 'lockfile') return []
  const termsOn = (side: 'added' | 'removed'): Set<string> => {
    const lines = hunks.flatMap(hunk => hunk[side]).slice(0, LINES_READ)
    return new Set(lines.flatMap(line => line.slice(0, LONGEST_LINE).match(TERM) ?? []))
  }
  const [added, removed] = [termsOn('added'), termsOn('removed')]
  return [...added, ...removed].filter(term => added.has(term) !== removed.has(term))
}

function traitsOf(file: FileChange, concern: Concern, history: History): Traits {
  const { path } = file
  const terms = changedTerms(file)
  const work = roleOf(file) === 'testing' ? 'tests' : workOf(file)
  return {
    ...referencesOf(file),
    ...{ file, concern, work },
    names: new Set(terms.filter(term => DISTINCT.test(term))),
    words: new Set(terms.flatMap(topicWords).filter(word => !KEYWORD.test(word))),
    topics: new Set(topicWords(stemOf(path))),
    places: new Set(topicWords(folderOf(path))),
    past: new Set(
      history.flatMap((paths, at) => (paths.length <= MOST_PATHS && paths.includes(path) ? at : [])),
    ),
    follows: isReleaseNote(file) || FOLLOWING_WORK.test(work),
  }
}

function inBoth<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): number {
  if (a.size > b.size) return inBoth(b, a)
  let count = 0
  for (const item of a) if (b.has(item)) count++
  return count
}

/** From 0 to 1: how much of the smaller set is in the other. `doubt` discounts a set of few items. */
const overlap = <T>(a: ReadonlySet<T>, b: ReadonlySet<T>, doubt: number): number =>
  inBoth(a, b) / (Math.min(a.size, b.size) + doubt)

const uses = (user: Traits, { file, defined, topics }: Traits): boolean =>
  (topics.size > 0 && user.imported.has(stemOf(file.path))) ||
  [...defined].some(name => DISTINCT.test(name) && user.used.has(name))

type Sign = readonly [points: number, shows: (a: Traits, b: Traits) => number | boolean]

/** The points that tie two files together, and those that tie a test to the work that it is nearest to. */
const ENOUGH = { any: 1, follower: 0.3 }

/** The signs that two files are one piece of work. The lesser points were tuned on real commits. */
const SIGNS: readonly Sign[] = [
  [ENOUGH.any, (a, b) => uses(a, b) || uses(b, a)],
  [ENOUGH.any, (a, b) => a.topics.size > 0 && [...a.topics].join() === [...b.topics].join()],
  [ENOUGH.any, (a, b) => inBoth(a.edits, b.edits) > 0],
  [ENOUGH.any, (a, b) => inBoth(a.names, b.names) > 0],
  // A lockfile has to stay with its manifests.
  [ENOUGH.any, (a, b) => a.work === 'dependencies' && b.work === 'dependencies'],
  [ENOUGH.follower, (a, b) => a.concern === b.concern],
  [0.5, (a, b) => a.concern === b.concern && a.work === b.work && a.work !== 'code'],
  [0.4, (a, b) => UPKEEP.test(a.work) && UPKEEP.test(b.work)],
  [0.3, (a, b) => folderOf(a.file.path) === folderOf(b.file.path)],
  [0.6, (a, b) => overlap(a.places, b.places, 1)],
  [3.1, (a, b) => overlap(a.words, b.words, 4)],
  [1.2, (a, b) => Math.max(overlap(a.topics, b.words, 1), overlap(b.topics, a.words, 1))],
  // One shared commit may be the one that brought in all the files.
  [3.1, (a, b) => inBoth(a.past, b.past) > 1 && overlap(a.past, b.past, 2)],
]

const kinship = (a: Traits, b: Traits): number =>
  sum(SIGNS, ([points, shows]) => points * Number(shows(a, b)))

/** The group among `others` that a group of followers goes with. A release note or a generated file needs no sign. */
function leaderOf(group: readonly Traits[], others: readonly Traits[][]): Traits[] | undefined {
  const isAside = group.every(({ file }) => isReleaseNote(file) || file.kind === 'generated')
  const [best] = others
    .map(other => ({
      other,
      points: Math.max(...group.map(a => Math.max(...other.map(b => kinship(a, b))))),
    }))
    .sort((a, b) => b.points - a.points)
  return best && (isAside || best.points >= ENOUGH.follower) ? best.other : undefined
}

function groupTraits(all: readonly Traits[]): Traits[][] {
  const groups = connectedGroups(all, a =>
    all.slice(0, all.indexOf(a)).filter(b => kinship(a, b) >= ENOUGH.any),
  )
  const leaders = groups.filter(group => !group.every(({ follows }) => follows))
  return connectedGroups(groups, group => {
    const others = (leaders.length > 0 ? leaders : groups).filter(other => other !== group)
    return leaders.includes(group) ? [] : [leaderOf(group, others)]
  }).map(some => some.flat())
}

/** Divides a change into the commits of a split, in their order. Each file is in exactly one. */
export function groupRelated(change: Change, project: Project | null, history: History): Concern[] {
  const concerns = groupByConcern(change, project)
  const isSweep = change.files.length > MOST.files
  const all = isSweep
    ? []
    : concerns.flatMap(concern => concern.files.map(file => traitsOf(file, concern, history)))
  const groups = groupTraits(all).map(group => group.map(({ file }) => file))
  const concernOf = new Map(concerns.flatMap(concern => concern.files.map(file => [file, concern])))
  // A group takes its label and its place from the concern of its code, or else of most of its lines.
  const mainOf = (files: FileChange[]): Concern | undefined => {
    const code = files.filter(file => workOf(file) === 'code')
    const parts = [...groupBy(code.length > 0 ? code : files, file => concernOf.get(file))]
    return parts.sort(([, a], [, b]) => linesChanged(b) - linesChanged(a))[0]?.[0]
  }
  const byMain = groupBy(isSweep || groups.length > MOST.groups ? [change.files] : groups, mainOf)
  return concerns.flatMap(concern =>
    (byMain.get(concern) ?? []).map(files => ({ label: concern.label, files })),
  )
}

import type { Change } from '../model/change.js'
import { listing, plural } from '../util/text.js'
import { groupBy, unique } from '../util/values.js'
import type { Role } from '../analysis/detect/roles.js'
import { nameOf } from '../util/paths.js'
import { type Fact, fileName } from './facts/fact.js'
import { FILES_READ, type FileFact } from './facts/index.js'

/** One thing to say, from its fullest wording to its shortest. */
export type Wordings = string[]

const CODE: readonly Role[] = ['source']
/** The files that a commit of each type is about. */
const ROLES_OF_TYPE = new Map<string, readonly Role[]>([
  ['docs', ['docs', 'comments']],
  ['test', ['test', 'testing']],
  ['ci', ['ci']],
  ['build', ['build', 'tooling']],
  ['chore', ['build', 'config', 'tooling', 'source']],
])
/** What a type claims of a function, where the diff shows only that it changed. */
const VERB_OF_TYPE = new Map([
  ['feat', 'extend'],
  ['fix', 'correct'],
  ['perf', 'speed up'],
  ['security', 'harden'],
  ['refactor', 'rework'],
])
/** How much a fact counts if its file is not what the type is about, as a test in a `fix`. */
const SIDE_SHARE = 0.35

export function phrase({ verb, thing, detail }: Fact): string {
  return detail === undefined ? `${verb} ${thing}` : `${verb} ${thing} ${detail}`
}

/** A fact as a commit of this type would put it, and with the weight that it has there. */
function forType(fact: FileFact, type: string): FileFact {
  const { verb, noun, role, file, onlyFor } = fact
  const isMain =
    fact.isForAll === true || onlyFor !== undefined || (ROLES_OF_TYPE.get(type) ?? CODE).includes(role)
  const weight = fact.weight * (isMain ? 1 : SIDE_SHARE)
  if (fact.isVague && (verb !== 'simplify' || type !== 'refactor'))
    return { ...fact, weight, verb: (role === 'source' && VERB_OF_TYPE.get(type)) || 'update' }
  if (noun !== 'definitions' || verb !== 'add') return { ...fact, weight }
  if (type === 'refactor' && file.status === 'modified' && file.deleted > 2)
    return { ...fact, weight, verb: 'extract' }
  // In a fix, a new helper is the means, and the function that now calls it is the point.
  return { ...fact, weight: type === 'fix' ? weight * 0.55 : weight }
}

/** The facts that bear on a commit of this type, the most informative first, each once. */
export function rankFacts(facts: readonly FileFact[], type: string): FileFact[] {
  const isAboutCode = VERB_OF_TYPE.has(type) && facts.some(({ role }) => role === 'source')
  const fitting = facts
    .filter(({ onlyFor }) => onlyFor?.includes(type) ?? true)
    // A fix or a feature is not named after the test that comes with it.
    .filter(({ role, onlyFor }) => role !== 'test' || !isAboutCode || onlyFor !== undefined)
    .map(fact => forType(fact, type))
  return [...groupBy(fitting, fact => phrase(fact).toLowerCase()).values()]
    .flatMap(same =>
      same
        .toSorted((a, b) => b.weight - a.weight)
        .slice(0, 1)
        .map(fact => ({ ...fact, weight: fact.weight * (1 + Math.log10(same.length) / 2) })),
    )
    .sort((a, b) => b.weight - a.weight)
}

const VERBS_OF_STATUS = {
  added: ['add', 'create', 'introduce'],
  deleted: ['remove', 'delete', 'drop'],
  renamed: ['move', 'relocate', 'update'],
  modified: ['update', 'change', 'edit'],
}
/** Only these are counted, as in "3 more files". For other things the first name says more. */
const COUNTED = new Set(['dependencies', 'files', 'pages', 'functions'])
const FACTS_TRIED = 6

/** "from 1.0 to 2.0" as "to 2.0". */
const brief = (fact: Fact): string =>
  phrase({ ...fact, detail: fact.detail?.replace(/^from \S+ to /, 'to ') })

/** Facts of one kind in one phrase: "bump vite, vue and 4 more dependencies". */
function groupWordings(first: FileFact, all: readonly FileFact[], isAllRead: boolean): Wordings {
  const { verb, noun, detail } = first
  const isPeer = (fact: FileFact): boolean =>
    fact.verb === verb && fact.noun === noun && (verb === 'bump' || fact.weight > 0.7 * first.weight)
  const peers = all.filter(isPeer)
  const things = unique(peers.map(({ thing }) => thing))
  if (noun === undefined || peers[0] !== first || things.length < 2) return []
  const lists = [3, 2, 1].flatMap(most => {
    if (things.length <= most && (isAllRead || !COUNTED.has(noun))) return listing(things)
    if (!COUNTED.has(noun)) return []
    if (!isAllRead) return `${things.slice(0, most).join(', ')} and more ${noun}`
    return things.length > most + 1 ? `${listing(things, { most })} ${noun}` : []
  })
  const ends = detail !== undefined && peers.every(fact => fact.detail === detail) ? [` ${detail}`, ''] : ['']
  const [, second, third] = peers
  const both =
    verb === 'bump' && second && !third ? [`${brief(first)} and ${brief(second).slice(verb.length + 1)}`] : []
  return unique([...both, ...ends.flatMap(end => lists.map(list => `${verb} ${list}${end}`))])
}

function singleWordings(fact: FileFact, all: readonly FileFact[]): Wordings {
  const { verb, thing, detail } = fact
  const short = `${verb} ${thing}`
  // The same edit in several places is one edit, so none of the places is named.
  const same = all.filter(other => other.verb === verb && other.thing === thing)
  if (!detail?.startsWith('in '))
    return same.length > 1 && fact.noun !== 'dependencies'
      ? [short]
      : unique([phrase(fact), brief(fact), short])
  const paths = unique(same.map(other => other.file.path))
  const names = unique(paths.map(nameOf))
  const place = names.length <= 2 ? listing(names) : plural(paths.length, 'file')
  return unique([...(same.length === 1 ? [phrase(fact)] : []), `${short} in ${place}`, short])
}

/** What the subject could say, best first. */
export function subjectsOf(ranked: readonly FileFact[], { files }: Change): Wordings[] {
  return ranked
    .slice(0, FACTS_TRIED)
    .flatMap(fact => [groupWordings(fact, ranked, files.length <= FILES_READ), singleWordings(fact, ranked)])
    .filter(wordings => wordings.length > 0)
}

/** Whether a subject is made of the facts that say only where something changed. */
export function isVague(subject: string, facts: readonly FileFact[]): boolean {
  const source = facts.find(({ verb, thing }) => subject.startsWith(`${verb} ${thing}`))
  return source?.isVague ?? /^(?:update|change|edit) \S+$/.test(subject)
}

/** Three subjects that name only the main file, for when nothing else is left to say. */
export function plainSubjects([first]: readonly FileFact[]): Wordings[] {
  return first ? VERBS_OF_STATUS[first.file.status].map(verb => [`${verb} ${fileName(first.file.path)}`]) : []
}

import type { Change, FileChange, Project } from '../model/change.js'
import type { Config } from '../model/config.js'
import { groupBy, sum, unique } from '../util/values.js'
import { roleOf } from '../analysis/detect/roles.js'
import {
  allowedScope,
  configuredScope,
  leadingFiles,
  SCOPE_SHARE,
  placeNames,
} from '../analysis/detect/scope.js'
import { topicWords } from '../analysis/diff/topics.js'
import { folderOf, nameOf, stemOf } from '../util/paths.js'
import { singular } from '../util/words.js'
import type { Habits, Precedent } from './habits.js'

export interface ScopeEvidence {
  change: Change
  project: Project | null
  config: Config
  branch: string | null
  habits: Habits
  past: readonly Precedent[]
}

/** A name from the paths counts for as much as this weight of precedents. */
const KNOWN_NAME_WEIGHT = 1.5
const NEW_NAME_WEIGHT = 0.3
const OTHER_TYPE_SHARE = 0.5
const DEPENDENCIES = /^(?:deps|dependenc)/i
const FILES_READ = 200

/** `Cart`, `carts` and `cart` are one scope, and so are `@shop/cart` and `cart`. */
const keyOf = (name: string): string => singular(nameOf(name).toLowerCase()).replace(/[-_ .]/g, '')

/** The names that most of the paths share, deepest first. A file's own name counts only if it is a known scope. */
function sharedNames(files: readonly FileChange[], isKnown: (name: string) => boolean): string[] {
  const paths = files.slice(0, FILES_READ).map(({ path }) => path)
  const names = paths.flatMap(path =>
    unique([...[stemOf(path)].filter(isKnown), ...folderOf(path).split('/').reverse()]),
  )
  return [...groupBy(names, name => name)]
    .filter(
      ([name, uses]) =>
        uses.length >= SCOPE_SHARE * paths.length && (isKnown(name) || topicWords(name).length > 0),
    )
    .map(([name]) => name)
}

/** Whether the earlier commit touched a folder that holds code of this change. A page of docs beside another says nothing. */
function sharesFolder({ paths }: Precedent, files: readonly FileChange[]): boolean {
  const folders = new Set(paths.map(folderOf))
  return files
    .slice(0, FILES_READ)
    .some(file => roleOf(file) === 'source' && folders.has(folderOf(file.path)))
}

/** Each scope of the history by its key, in its commonest spelling. */
function spellings({ commits }: Habits): Map<string, string> {
  const scopes = commits.flatMap(({ scope }) => scope ?? [])
  const rarestFirst = [...groupBy(scopes, scope => scope)].sort(([, a], [, b]) => a.length - b.length)
  return new Map(rarestFirst.map(([scope]) => [keyOf(scope), scope]))
}

/** Whether the authors often name a scope after a file, so that a file's name is a scope before it is first used. */
function namesFiles({ commits }: Habits): boolean {
  const scoped = commits.filter(({ scope }) => scope !== null && !DEPENDENCIES.test(scope))
  const named = scoped.filter(({ scope, paths }) => paths.some(path => stemOf(path) === scope))
  return named.length > 2 && named.length >= scoped.length / 3
}

/** The scopes that fit a commit of this type, best first. Null stands for no scope, and is always among them. */
export function rankScopes(
  evidence: ScopeEvidence,
  type: string,
  ofDependencies: boolean,
): (string | null)[] {
  const { change, project, config, branch, habits, past } = evidence
  const leading = leadingFiles(change)
  const product = leading.slice(0, FILES_READ).filter(file => roleOf(file) === 'source')
  const files = product.length > 0 && leading.length <= FILES_READ ? product : leading
  const known = spellings(habits)
  const spelled = (name: string): string => known.get(keyOf(name)) ?? name
  const stems = namesFiles(habits) ? files.slice(0, FILES_READ).map(({ path }) => stemOf(path)) : []
  const isKnown = (name: string): boolean =>
    known.has(keyOf(name)) || config.scopes.has(name) || (stems.includes(name) && topicWords(name).length > 0)
  const places = placeNames(files, project)
  const shared = sharedNames(files, isKnown)

  const words = (branch ?? '').toLowerCase().split(/[/_-]/)
  const inBranch = (name: string): boolean =>
    words.some((word, at) => [word, word + (words[at + 1] ?? '')].some(part => keyOf(part) === keyOf(name)))
  const isSpread = shared.length === 0 && files.length > 1
  const paths = new Set(files.map(({ path }) => path))
  const scopeApplies = ({ scope, paths: touched }: Precedent): boolean => {
    if (scope === null) return true
    if (DEPENDENCIES.test(scope)) return ofDependencies
    return (
      !isSpread &&
      (touched.some(path => paths.has(path)) || shared.some(name => keyOf(name) === keyOf(scope)))
    )
  }
  // A branch outlives one commit, so a word of its name counts only if the files confirm it.
  const near = past.slice(0, 5).filter(precedent => scopeApplies(precedent) || sharesFolder(precedent, files))
  const fromBranch = [...shared, ...places, ...near.flatMap(({ scope }) => scope ?? [])].filter(inBranch)
  const votes = [
    ...(ofDependencies
      ? [{ scope: spelled('deps'), weight: isKnown('deps') ? KNOWN_NAME_WEIGHT : NEW_NAME_WEIGHT }]
      : []),
    ...unique([...places, ...shared.filter(isKnown)]).map((name, rank) => ({
      scope: spelled(name),
      weight: (isKnown(name) ? KNOWN_NAME_WEIGHT : NEW_NAME_WEIGHT) / (1 + rank / 10),
    })),
    ...past.filter(scopeApplies).map(({ scope, weight, type: pastType }) => ({
      scope: scope && spelled(scope),
      weight: pastType === type ? weight : weight * OTHER_TYPE_SHARE,
    })),
  ]
  const byVotes = [...groupBy(votes, ({ scope }) => scope)]
    .map(([scope, some]) => ({ scope, weight: sum(some, ({ weight }) => weight) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ scope }) => scope)

  const usesScopes = known.size > 0 || habits.commits.length < 10
  const guessed = [...(usesScopes ? fromBranch.map(spelled) : [null]), ...byVotes].flatMap(name => {
    if (name === null) return [null]
    return keyOf(name) === keyOf(type) ? [] : (allowedScope(name, config) ?? [])
  })
  const configured = configuredScope(files, config)
  return unique([...(configured === null ? [] : [configured]), ...guessed, null])
}

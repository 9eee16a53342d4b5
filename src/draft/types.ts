import { intendedType } from '../message/repair.js'
import type { Change } from '../model/change.js'
import type { Config } from '../model/config.js'
import { groupBy, sum } from '../util/values.js'
import { type Guess, guessTypes } from '../analysis/detect/model.js'
import { type Role, roleOf } from '../analysis/detect/roles.js'
import { addShape } from '../analysis/detect/diff-features.js'
import { addTokens } from '../analysis/detect/token-features.js'
import { withHeuristics } from '../analysis/detect/type.js'
import type { Precedent } from './habits.js'
import type { Hint } from './hint.js'
import model from './types.model.json' with { type: 'json' }

/**
 * How history is weighed against the detector. `habit` is history's share of the evidence, and `detector` is
 * how many precedents the detector counts as. With a hint or a heuristic, the detector is better informed.
 */
const TRUST = { usual: { habit: 0.8, detector: 0.5 }, informed: { habit: 0.3, detector: 2 } }
/** So that a type which only this repository has is not ruled out. */
const LEAST_DETECTED = 0.08
const CODE_TYPES = new Set(['feat', 'fix', 'refactor', 'perf', 'security', 'style'])
const BRANCH_FACTOR = 5
/** A new option is a feature, however small its diff. */
const OPTION_FACTOR = 4
const PRODUCT: readonly Role[] = ['source', 'build', 'config', 'asset', 'tooling', 'generated']
/** A type is seldom meant unless one of these kinds of files changed. */
const ROLES_NEEDED = new Map<string, readonly Role[]>([
  ...['feat', 'fix', 'perf', 'security'].map(type => [type, PRODUCT] as const),
  ['refactor', [...PRODUCT, 'test', 'testing']],
  ['docs', ['docs', 'comments']],
  ['test', ['test', 'testing']],
  ['ci', ['ci', 'tooling', 'config']],
  ['build', ['build', 'tooling', 'config', 'generated']],
])
const BUMPS = ['none', 'patch', 'minor', 'major']
const UNFIT_FACTOR = 0.1
const FILES_READ = 100
/** What stands in for a type that the config does not allow. */
const STAND_INS = new Map([
  ['security', 'fix'],
  ['perf', 'refactor'],
  ['ci', 'build'],
])
/** The data has no `chore`, which is what many authors call a share of these. */
const CHORE_SHARE = new Map([
  ['build', 0.35],
  ['ci', 0.05],
  ['docs', 0.03],
  ['test', 0.03],
  ['refactor', 0.1],
])

/** The types that the diff alone suggests. */
export function typesOfDiff(change: Change): Guess[] {
  const guesses = guessTypes(model, addTokens(addShape(new Map(), change), change))
  return withHeuristics(guesses, { subject: '', lines: [] }, change)
}

function totals(guesses: readonly Guess[]): Map<string, number> {
  const whole = sum(guesses, ({ chance }) => chance)
  const groups = [...groupBy(guesses, ({ type }) => type)]
  return new Map(groups.map(([type, some]) => [type, sum(some, ({ chance }) => chance) / whole]))
}

const asGuesses = (chances: Map<string, number>): Guess[] =>
  Array.from(chances, ([type, chance]) => ({ type, chance })).sort((a, b) => b.chance - a.chance)

function withChore({ type, chance }: Guess): Guess[] {
  const share = CHORE_SHARE.get(type) ?? 0
  return [
    { type, chance: chance * (1 - share) },
    { type: 'chore', chance: chance * share },
  ]
}

function withPrecedents(detected: readonly Guess[], past: readonly Precedent[], hasHint: boolean): Guess[] {
  const isByHeuristic = !model.types.includes(detected[0]?.type ?? '')
  const trust = hasHint || isByHeuristic ? TRUST.informed : TRUST.usual
  const own = totals(detected.flatMap(withChore))
  if (past.length === 0) return asGuesses(own)
  const habit = totals([
    ...asGuesses(own).map(({ type, chance }) => ({ type, chance: chance * trust.detector })),
    ...past.map(({ type, weight }) => ({ type: type ?? 'chore', chance: weight })),
  ])
  return asGuesses(habit).map(({ type, chance }) => ({
    type,
    chance: chance ** trust.habit * ((own.get(type) ?? 0) + LEAST_DETECTED) ** (1 - trust.habit),
  }))
}

/** The allowed types, likeliest first, once the repository's habits and the branch's name have weighed in. */
export function weighTypes(
  detected: readonly Guess[],
  past: readonly Precedent[],
  context: { change: Change; branch: string | null; config: Config; hint: Hint | null; addsOption?: boolean },
): Guess[] {
  const { change, branch, config, hint } = context
  const allowed = (type: string): boolean => config.allowedTypes.includes(type)
  const named = intendedType(/^([a-z]+)\//i.exec(branch ?? '')?.[1] ?? '', config)
  const roles = new Set(change.files.slice(0, FILES_READ).map(roleOf))
  const fits = (type: string): boolean =>
    roles.size === 0 || (ROLES_NEEDED.get(type)?.some(role => roles.has(role)) ?? true)
  // Work that has no type of its own here should not cause a release, if that can be helped.
  const cost = (type: string): number =>
    type === 'chore' ? -1 : BUMPS.indexOf(config.types.get(type)?.bump ?? 'none') + (fits(type) ? 0 : 1.5)
  const [fallback = 'chore'] = config.allowedTypes.toSorted((a, b) => cost(a) - cost(b))
  const onlyMoves = change.files.every(
    ({ oldPath, added, deleted }) => oldPath !== null && added + deleted === 0,
  )
  const guesses = withPrecedents(
    detected,
    past.filter(({ type }) => type !== null),
    hint !== null,
  ).map(({ type: given, chance }) => {
    const type = intendedType(given, config) ?? [STAND_INS.get(given) ?? fallback].find(allowed) ?? fallback
    // A feature's branch also gets commits of tests and docs, so its name only speaks for edits of code.
    const isNamed = type === named && CODE_TYPES.has(given) && !onlyMoves
    const factor = !fits(given) ? UNFIT_FACTOR : isNamed ? BRANCH_FACTOR : 1
    const isOffered = given === 'feat' && context.addsOption === true && hint === null
    return { type, chance: chance * factor * (isOffered ? OPTION_FACTOR : 1) }
  })
  return asGuesses(totals(guesses))
}

import { RELEASE_TRAILER } from '../message/generated.js'
import { parseHeader, parseMessage } from '../message/parse.js'
import { declaredBump } from '../message/types.js'
import type { Message } from '../model/commit.js'
import type { BumpRule } from '../model/release-config.js'
import type { Bump } from '../model/release.js'
import { isNegated, nameMatcher } from '../util/glob.js'
import { memoize } from '../util/values.js'
import { highest } from './bump.js'
import type { ReleaseCommit } from './commit.js'
import type { History } from './history.js'

/** A key that a rule leaves out matches every commit. A glob matches only a commit that has that part. */
function partMatcher(glob: string | undefined): (part: string | null) => boolean {
  if (glob === undefined) return () => true
  const matches = nameMatcher(isNegated(glob) ? ['**', glob] : [glob])
  return part => part !== null && matches(part)
}

type Candidates = (type: string | null, scope: string | null, isBreaking: boolean) => BumpRule[]

/** The rules that fit a header. A history has few distinct types and scopes, however long it is, so each answer is kept. */
const candidatesOf = memoize((rules: readonly BumpRule[]): Candidates => {
  const compiled = rules.map(rule => ({
    ...rule,
    hasType: partMatcher(rule.type?.toLowerCase()),
    hasScope: partMatcher(rule.scope),
  }))
  const answers = new Map<string, BumpRule[]>()
  return (type, scope, isBreaking) => {
    const key = `${type ?? ''}\n${scope ?? ''}\n${isBreaking}`
    const fitting =
      answers.get(key) ??
      compiled.filter(
        ({ breaking = false, hasType, hasScope }) =>
          breaking === isBreaking && hasType(type) && hasScope(scope),
      )
    answers.set(key, fitting)
    return fitting
  }
})

function fitsText({ contains, 'line-starts': starts }: BumpRule, text: string): boolean {
  return (
    (contains?.some(part => text.includes(part)) ?? true) &&
    (starts?.some(start => text.startsWith(start) || text.includes(`\n${start}`)) ?? true)
  )
}

/** The bump of a message under `release.rules`, where `declared` is its bump without them. */
export function ruledBump(
  { type, scope }: Pick<Message, 'type' | 'scope'>,
  declared: Bump,
  rules: readonly BumpRule[],
  text: string,
): Bump {
  if (rules.length === 0 || (declared === 'none' && text.includes(`\n${RELEASE_TRAILER}`))) return declared
  return (
    candidatesOf(rules)(type, scope, declared === 'major').find(rule => fitsText(rule, text))?.bump ??
    declared
  )
}

/** The same for the part of a commit that `by` says its bump comes from. */
export function ruledCommitBump(
  { commit, bump, by }: { commit: ReleaseCommit; bump: Bump; by: string },
  rules: readonly BumpRule[],
  { types, grammar }: History,
): Bump {
  const { type, pullTitle, squashed, reverts, source } = commit
  if (by === 'pull-title')
    return ruledBump(parseHeader(pullTitle?.header ?? '', grammar), bump, rules, source.text)
  if (by === 'squashed') {
    const listed = (squashed?.messages ?? []).map(text => parseMessage(text, grammar))
    const bumps = listed.map(message => ruledBump(message, declaredBump(message, types), rules, message.text))
    return commit.bump === 'major' ? ruledBump(commit, bump, rules, source.text) : highest(bumps)
  }
  // An untyped merge changes nothing by itself, so a rule for every commit does not mean it.
  if (type === null && bump === 'none' && source.parents.length > 1) return bump
  return ruledBump(
    type === null && reverts ? { type: 'revert', scope: null } : commit,
    bump,
    rules,
    source.text,
  )
}

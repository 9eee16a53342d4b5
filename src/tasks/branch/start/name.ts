import { branchName } from '../../../analysis/advice/branch-name.js'
import { estimate } from '../../../analysis/advice/estimate.js'
import { parseHeader } from '../../../message/parse.js'
import type { Refs } from '../../../git/refs.js'
import type { Config } from '../../../model/config.js'
import { mask } from '../../../render/mask.js'
import { UsageError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'

/** Prefixes that mean the same, the usual one first. */
const SYNONYMS = [
  ['feature', 'feat'],
  ['fix', 'bugfix'],
  ['docs', 'doc'],
  ['config', 'chore'],
]
/** What `branchName` adds to a text with fewer than two keywords. */
const PADDING = /(?:-changes)?(?:-work)?$/

function issueLead(issue: string): string {
  const lead = /^#?(\d{1,10}|[A-Za-z][A-Za-z0-9]{1,9}-\d{1,10})$/.exec(issue.trim())?.[1]
  if (lead) return lead.toUpperCase()
  throw new UsageError(`--issue: ${quote(issue)} is neither a number, as in 42, nor a key, as in SHOP-42.`)
}

/** The spelling of a prefix that most branches here have. */
function asSpelledHere(prefix: string, { branches, remoteBranches }: Refs): string {
  const all = new Set([
    ...branches.keys(),
    ...[...remoteBranches.keys()].map(name => name.replace(/^[^/]*\//, '')),
  ])
  const uses = (spelling: string): number => [...all].filter(name => name.startsWith(`${spelling}/`)).length
  const spellings = SYNONYMS.find(group => group.includes(prefix)) ?? []
  return spellings.reduce((best, other) => (uses(other) > uses(best) ? other : best), prefix)
}

/** A branch name for a description of the work. A description may start with a type, as a header does. */
export function nameFor(text: string, issue: string | undefined, config: Config, refs: Refs): string {
  // A name is made in lower case, which would hide a token from the mask.
  const safe = mask(text)
  const own = parseHeader(safe, config.grammar)
  // A type says what the work is, also where the project's headers have none.
  const { prefix, type, scope, subject } = own.type === null ? parseHeader(safe) : own
  const declared = type !== null && config.types.has(type) ? type : null
  const lead = issue === undefined ? undefined : issueLead(issue)
  const words = (declared ? `${prefix} ${scope ?? ''} ${subject}` : safe)
    .split(/\s+/)
    .filter(word => word.replace(/[#():,.]/g, '').toUpperCase() !== lead)
    .join(' ')
  const [guessed = '', slug = ''] = branchName(
    [words],
    estimate({ text: words }).figures.workType,
    lead,
  ).split('/')
  const unpadded = /\b(?:changes|work)\b/i.test(words) ? slug : `-${slug}`.replace(PADDING, '').slice(1)
  if (unpadded === '')
    throw new UsageError(
      `${quote(safe)} has no keywords for a branch name. Say what the work is about, or give the name with \`--name\`.`,
    )
  return `${asSpelledHere(declared ?? guessed, refs)}/${unpadded}`
}

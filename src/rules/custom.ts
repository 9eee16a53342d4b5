import type { BodyLine } from '../model/commit.js'
import type { CustomRule } from '../model/config.js'
import { pathMatcher } from '../util/glob.js'
import { compileHeaderPattern, withinPatternLimit } from '../util/pattern.js'
import { printable, quote, quotedList } from '../util/text.js'
import { memoize } from '../util/values.js'
import { defineBranchRule, defineRule, type CommitContext, type Rule } from './rule.js'

const KEY_AND_VALUE = /^(?:[A-Za-z][\w-]*|BREAKING CHANGE): /

/** To git, a closing paragraph of lines such as `Risk: low` is trailers. It may be prose too, so it counts as both. */
function trailerLines(lines: readonly BodyLine[]): BodyLine[] {
  const closing = lines.slice(lines.findLastIndex(({ kind }) => kind === 'blank') + 1)
  const isBlock = closing.every(({ kind, text }) => kind === 'trailer' || KEY_AND_VALUE.test(text))
  const block = new Set(isBlock ? closing : [])
  return lines.filter(line => line.kind === 'trailer' || block.has(line))
}

/** The comments in a description come from the pull request's template. */
function bodyLines({ message, source }: CommitContext): string[] {
  const kept = message.lines.filter(
    ({ kind }) => kind !== 'trailer' && (kind !== 'comment' || source !== 'title'),
  )
  const hasText = ({ text }: BodyLine): boolean => text.trim() !== ''
  return kept.slice(kept.findIndex(hasText), kept.findLastIndex(hasText) + 1).map(({ text }) => text)
}

/** Each place that a rule can look in. Its lines are null where they are not known. */
const PLACES: Record<CustomRule['in'], { noun: string; lines: (context: CommitContext) => string[] | null }> =
  {
    header: { noun: 'The header', lines: ({ message }) => [message.header] },
    subject: { noun: 'The subject', lines: ({ message }) => [message.subject] },
    body: { noun: 'A line of the body', lines: bodyLines },
    trailers: {
      noun: 'A trailer',
      lines: ({ message }) => trailerLines(message.lines).map(({ text }) => text),
    },
    'author-email': {
      noun: "The author's address",
      lines: ({ commit: { author }, source }) => (author && source !== 'title' ? [author.email] : null),
    },
    branch: { noun: "The branch's name", lines: ({ branch }) => (branch === null ? null : [branch]) },
  }

function describe({ in: place, require, forbid, types = [], paths = [] }: CustomRule): string {
  const demands = [
    require && `must match ${quote(require, 200)}`,
    forbid && `must not match ${quote(forbid, 200)}`,
  ]
  const limits = [
    types.length > 0 && `of the type ${quotedList(types, { last: 'or' })}`,
    paths.length > 0 && `that changes ${quotedList(paths, { last: 'or' })}`,
  ].filter(Boolean)
  const where = limits.length > 0 ? ` in a commit ${limits.join(' ')}` : ''
  return `${PLACES[place].noun} ${demands.filter(Boolean).join(' and ')}${where}.`
}

function lineMatcher(source: string): (lines: readonly string[]) => boolean {
  const pattern = compileHeaderPattern(source)
  return lines => withinPatternLimit(source, () => lines.some(line => pattern.test(line)))
}

/** A rule from the config's `custom-rules`, in the shape of a built-in one. */
export const customRule = memoize((custom: CustomRule): Rule => {
  const { name, in: place, require, forbid, types = [], paths = [] } = custom
  const reason = describe(custom)
  const message =
    custom.message === undefined ? reason : printable(custom.message.trim().replace(/\s+/g, ' '))
  const info = {
    name,
    reason,
    cure: custom.message === undefined ? 'Change it to fit.' : message,
    examples: null,
  }
  const [hasRequired, hasForbidden] = [require, forbid].map(source =>
    source ? lineMatcher(source) : undefined,
  )
  const fault = (lines: readonly string[] | null): string | false =>
    lines !== null && (hasRequired?.(lines) === false || hasForbidden?.(lines) === true) && message
  // A branch has one name, however many commits it has.
  if (place === 'branch' && types.length === 0 && paths.length === 0)
    return defineBranchRule({ ...info, check: ({ branch }) => fault([branch]) })

  const isWatched = pathMatcher(paths)
  const applies = ({ message: { type }, change }: CommitContext): boolean =>
    (types.length === 0 || types.some(wanted => wanted.toLowerCase() === type)) &&
    (paths.length === 0 ||
      change?.files.some(({ path, oldPath }) => isWatched(path) || isWatched(oldPath ?? path)) === true)
  return defineRule({
    ...info,
    needs: paths.length > 0 ? ['diff'] : [],
    check: context => applies(context) && fault(PLACES[place].lines(context)),
  })
})

import { typedBehindPrefix } from '../../message/header.js'
import { ISSUE_KEY } from '../../message/issue.js'
import { outlineOf } from '../../message/own-pattern.js'
import { nearlyConventional } from '../../message/repair.js'
import { wantsCapital } from '../../message/subject.js'
import type { Tier } from '../../model/commit.js'
import type { Config, HeaderPattern, Preset } from '../../model/config.js'
import { quote, visibleLength } from '../../util/text.js'
import { defineRule, option, type CommitContext } from '../rule.js'
import { regexWith } from '../../util/regex.js'
import { withCorrectedHeader } from './suggestion.js'

const FORM = '`type(scope): subject`'
const TIER_ONE_LENGTH = 50

/** What is wrong with a header that has a type, going by its punctuation. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\s/, 'The header starts with a space.'],
  [/^[^:]*：/, 'The colon after the type is a full-width one.'],
  [/^\w+ ?! ?\(/, 'The `!` stands before the scope, and belongs after it.'],
  [/^\w+\(\s*\)/, 'The brackets hold no scope.'],
  [/^\w+ \(/, 'A space stands between the type and the scope.'],
  [/^\w+(?:\([^()]*\))?!? +!?:/, 'A space stands before the colon.'],
  [/^\w+(?:\([^()]*\))?!?:\S/, 'The colon has no space after it.'],
]

function conventionalFault(header: string, config: Config): string {
  if (/^\w+(?:\([^()]*\))?!?:$/.test(header)) return 'Nothing follows the colon. Say there what changed.'
  if (!nearlyConventional(header, config)) return `The header has no type. Write it as ${FORM}.`
  return `${SLIPS.find(([pattern]) => pattern.test(header))?.[1] ?? 'The type is not followed by a colon and a space.'} Write it as ${FORM}.`
}

function patternFault(pattern: HeaderPattern): string {
  const outline = outlineOf(pattern)
  const cure = outline ? `Write it as ${quote(outline)}.` : `Make it match ${quote(pattern.source, 200)}.`
  return `The header does not have this project's form. ${cure}`
}

function formatFault({ message, config }: CommitContext): string | undefined {
  const { header, prefix, writtenType } = message
  const { grammar } = config
  if (header === '') return 'The message is empty. Write a header that says what changed.'
  if (header.includes('\r'))
    return 'The lines end in a lone carriage return, so git reads them as one. Save the message with LF or CRLF.'
  if (message.fits) return undefined
  const behind = grammar.form === 'plain' ? null : typedBehindPrefix(header, grammar)
  if (behind)
    return `${quote(behind.prefix.trim())} stands before the header, so this releases nothing. Move it to the end, or allow it with \`header.prefix\`.`
  if (grammar.pattern) return patternFault(grammar.pattern)
  switch (grammar.form) {
    case 'conventional':
      return conventionalFault(header.slice(prefix.length), config)
    case 'area':
      return 'The header names no area. Write it as `area: subject`, as in `net/http: close idle connections`.'
    case 'gitmoji':
      return 'Start the header with an emoji or its code, such as ✨ for a feature or `:bug:` for a fix, and then say what changed.'
    case 'plain':
      return ISSUE_KEY.test(writtenType ?? '')
        ? `${quote(writtenType ?? '')} is not a prefix that the config knows. Move it to the end, or allow it with \`header.prefix\`.`
        : `This history has no ${grammar.prefix === null ? 'prefixes' : 'types'}. Start the header with a ${wantsCapital(message, config) ? 'capitalised ' : ''}verb.`
  }
}

export const headerFormat = defineRule({
  name: 'header-format',
  part: 'header',
  lacks: 'type',
  reason: 'Versions and release notes are read from the header. One that does not parse releases nothing.',
  cure: `Write the header as ${FORM}. The scope is optional, and a \`!\` before the colon marks a breaking change. The presets \`plain\`, \`area\` and \`gitmoji\` and the key \`header\` ask for other forms.`,
  examples: { bad: 'Add a search box', good: 'feat(search): add a search box' },
  check(context) {
    const message = formatFault(context)
    return message && withCorrectedHeader(message, context)
  },
})

function usualHeaderLength(preset: Preset, tier: Tier): number {
  return preset !== 'tiered' ? 100 : tier === 1 ? TIER_ONE_LENGTH : 72
}

export const headerMaxLength = defineRule({
  name: 'header-max-length',
  part: 'header',
  reason: 'Logs and forges cut long headers. Length is counted in the characters that a reader sees.',
  cure: 'Shorten the header and move the detail into the body.',
  examples: {
    bad: 'fix(export): keep the column order of the source sheet when a saved report is opened again from the archive',
    good: 'fix(export): keep the column order of saved reports',
  },
  options: {
    max: option.number(
      null,
      `The limit. Unset: 100, or under \`tiered\` ${TIER_ONE_LENGTH} for tier 1 and 72 for the others.`,
    ),
  },
  style({ max }, preset) {
    const limit = (tier: Tier): number => max ?? usualHeaderLength(preset, tier)
    return { headerLength: { 1: limit(1), 2: limit(2), 3: limit(3) } }
  },
  check({ message: { header }, suffix, tier, config }, { max }) {
    const limit = max ?? usualHeaderLength(config.preset, tier)
    const length = header.length + suffix.length <= limit ? 0 : visibleLength(header + suffix)
    if (length <= limit) return []
    const counted = suffix ? ` with the ${quote(suffix)} that a squash merge appends` : ''
    return `The header has ${length} characters${counted}, and the limit is ${limit}. Cut ${length - limit} or move them into the body.`
  },
})

export const autosquash = defineRule({
  name: 'autosquash',
  seesGenerated: true,
  draftLevel: 'notice',
  rebaseFlag: '--autosquash',
  reason: 'A `fixup!`, `squash!` or `amend!` commit is meant to be folded into another before it is merged.',
  cure: 'Run `git rebase --interactive --autosquash` from the start of the branch. On a draft pull request this is only a notice.',
  examples: { bad: 'fixup! feat: add coupons', good: 'feat: add coupons' },
  check({ message, source }) {
    if (message.generated !== 'autosquash' || (source !== 'range' && source !== 'title')) return []
    return 'This commit is waiting to be folded into another. Run `git rebase --interactive --autosquash` before merging.'
  },
})

const WIP_OPENING = /wip(?![\w-])(?! (?:limits?|rules?|columns?)\b)|work in progress\b|do not merge\b|draft:/
const WIP_MARK = regexWith('i')`^${WIP_OPENING}|[[(](?:wip|draft|do not merge)[\])]|[-,:] wip$`

export const wip = defineRule({
  name: 'wip',
  reason: 'A commit that calls itself unfinished should not reach the primary branch.',
  cure: 'Finish the work and reword the commit, or fold it into the one that finishes it.',
  examples: { bad: 'feat: WIP add coupons', good: 'feat: add coupons' },
  check: ({ message: { header, subject, emoji = '' } }) =>
    (/🚧|:construction:/.test(emoji) ||
      WIP_MARK.test(header) ||
      WIP_MARK.test(subject) ||
      header.endsWith(' WIP')) &&
    'The header marks this as unfinished. Reword it once it is done, or fold it into the commit that finishes it.',
})

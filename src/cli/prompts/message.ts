import confirm from '@inquirer/confirm'
import input from '@inquirer/input'
import select from '@inquirer/select'
import type { Colors } from 'picocolors/types.js'
import type { PendingCommit, Suggestion } from '../../model/write.js'
import { review } from '../../tasks/write/staging/review.js'
import { headerOf, withBreakingNote, withHeader } from '../../tasks/write/staging/wording.js'
import type { Choices } from '../../tasks/write/suggest.js'
import { questionAbout } from '../../analysis/body-score/question.js'
import { formatHeader, parseMessage, type Header } from '../../message/parse.js'
import { writtenParts } from '../../message/repair.js'
import { NEW_TYPE, tierOf } from '../../message/types.js'
import type { Config } from '../../model/config.js'
import type { Finding } from '../../model/report.js'
import { lintMessage } from '../../tasks/check/message.js'
import { findRule } from '../../rules/registry.js'
import { fails } from '../../engine/report.js'
import { mask } from '../../render/mask.js'
import { printable, visibleLength } from '../../util/text.js'
import { unique } from '../../util/values.js'
import type { Streams } from './reasons.js'

export interface Interview {
  pending: PendingCommit
  /** The author's own message to start from, whose body is kept. */
  given: string | null
  draft: (choices: Choices) => Promise<Suggestion[]>
  /** Scopes of earlier commits in the same folders, the latest first. */
  usualScopes: readonly string[]
  colours: Colors
  streams: Streams
}

type Prefix = Pick<Header, 'type' | 'scope' | 'marked'>

const MEANINGS = new Map([
  ['feat', 'something that users could not do before'],
  ['fix', 'wrong behaviour put right'],
  ['perf', 'the same, faster or smaller'],
  ['security', 'a weakness closed'],
  ['refactor', 'the same behaviour in a better shape'],
  ['test', 'tests alone'],
  ['build', 'the build or the dependencies'],
  ['ci', 'the pipeline'],
  ['revert', 'an earlier commit taken back'],
  ['docs', 'documentation alone'],
  ['style', 'layout of the code'],
  ['chore', 'upkeep that fits nowhere else'],
])
const PAGE = 12

function askType({ pending: { config }, colours, streams }: Interview, likely?: string): Promise<string> {
  const width = config.allowedTypes.reduce((most, type) => Math.max(most, type.length), 0)
  const choices = config.allowedTypes.map(type => {
    const { bump } = config.types.get(type) ?? NEW_TYPE
    const about = [MEANINGS.get(type), bump === 'none' ? '' : `(${bump} release)`].filter(Boolean).join(' ')
    return {
      value: type,
      short: printable(type),
      name: `${printable(type).padEnd(width)}  ${colours.dim(about)}`,
    }
  })
  return select({ message: 'Type', choices, default: likely, pageSize: PAGE }, streams)
}

/** A list, because a text field that is emptied falls back to its default. `likely` is best first. */
async function askScope(
  { pending, streams }: Interview,
  likely: readonly (string | null)[],
): Promise<string> {
  const { scopes } = pending.config
  const names = unique([...likely.map(name => name ?? ''), ...scopes.keys(), ''])
  const choices = [
    ...names.map(value => ({ value, name: printable(value) || '(none)' })),
    ...(scopes.size === 0 ? [{ value: null, name: '(another)' }] : []),
  ]
  const chosen = await select<string | null>({ message: 'Scope', choices, pageSize: PAGE }, streams)
  if (chosen !== null) return chosen
  const validate = (text: string): true | string => !/[()]/.test(text) || 'Leave out the brackets.'
  return (await input({ message: 'Its name', validate }, streams)).trim()
}

function lengthLimit(config: Config, { type, marked }: Prefix): number | undefined {
  return config.style.headerLength?.[tierOf(type, marked, config.types)]
}

/** Whether another subject could settle the finding. */
function isOnSubject({ rule }: Finding, config: Config): boolean {
  const part = findRule(rule, config)?.part
  return part === 'header' || part === 'subject'
}

async function askSubject(interview: Interview, prefix: Prefix, likely: string): Promise<string> {
  const { pending, colours, streams } = interview
  const { config } = pending
  const limit = lengthLimit(config, prefix)
  const headerWith = (subject: string): string => formatHeader({ ...prefix, subject }, config.grammar)
  const answer = await input(
    {
      message: 'Subject',
      default: printable(mask(likely)),
      prefill: 'editable',
      // The count stands first, because the prompt puts the cursor by the end of the line.
      transformer(subject, { isFinal }) {
        if (isFinal) return colours.cyan(headerWith(subject))
        const length = visibleLength(headerWith(subject))
        const count = limit === undefined ? `${length}` : `${length}/${limit}`
        const tint = length > (limit ?? Infinity) ? colours.red : colours.dim
        return `${tint(`[${count}]`)} ${colours.dim(headerWith(''))}${subject}`
      },
      async validate(subject) {
        if (subject.trim() === '') return 'Say what changed.'
        const { commits } = await lintMessage(config, headerWith(subject.trim()), { depth: 'verdict' })
        const findings = commits.flatMap(commit => commit.findings)
        return (
          findings.find(finding => isOnSubject(finding, config) && fails(finding, config))?.message ?? true
        )
      },
    },
    streams,
  )
  return answer.trim()
}

/** Asks for the header step by step, each answer filled in from the diff, and returns the message. */
export async function askMessage(interview: Interview): Promise<string> {
  const { pending, given, draft, streams } = interview
  const { config } = pending
  const own = given === null ? null : parseMessage(given, config.grammar)
  const isPlain = config.preset === 'plain'
  const type =
    isPlain || config.preset === 'area'
      ? undefined
      : await askType(interview, own?.type ?? (await draft({}))[0]?.type)
  const drafts = await draft({ type })
  const [best] = drafts
  const scopes = [...(own?.fits ? [own] : []), ...drafts].map(({ scope }) => scope)
  const scope = isPlain ? '' : await askScope(interview, [...scopes, ...interview.usualScopes])

  const { findings } = await review(pending, given ?? best?.message ?? '')
  const looksBreaking =
    own?.breaking === true || findings.some(({ rule }) => findRule(rule, config)?.lacks === 'breaking-mark')
  const isBreaking =
    (looksBreaking || tierOf(type ?? best?.type ?? null, false, config.types) < 3) &&
    (await confirm({ message: 'Does it break anything for users?', default: looksBreaking }, streams))

  // The author words the subject, so the draft's list would only repeat the diff below it.
  const [drafted] =
    given === null ? await draft({ type, scope, style: 'concise', ...(isBreaking && { tier: 1 }) }) : []
  const base = given ?? drafted?.message ?? ''
  const prefix = { type: type ?? null, scope, marked: isBreaking }
  const subject = await askSubject(
    interview,
    prefix,
    drafted?.vague ? '' : writtenParts(headerOf(base), config.grammar).subject,
  )
  const message = withHeader(base, { ...prefix, subject }, config)
  if (!isBreaking || own?.breakingNotes.length) return message
  const note = await input(
    { message: questionAbout('migration', null), validate: text => text.trim() !== '' || 'Say what to do.' },
    streams,
  )
  return withBreakingNote(message, note, config)
}

import { questionAbout } from '../../analysis/body-score/question.js'
import type { BodyPart } from '../../model/report.js'
import type { Suggestion, Suggestions } from '../../model/write.js'
import { listing } from '../../util/text.js'
import { codeBlock, indent } from '../markup.js'
import { styled, type Block, type Page } from '../page.js'
import type { Detail } from '../options.js'
import { bySeverity, placeOf } from '../wording.js'

const PART_NAMES: Record<BodyPart, string> = {
  why: 'why the change was made',
  what: 'what changed',
  impact: 'what it affects',
  migration: 'how to migrate',
}

const about = ({ tier, confidence }: Suggestion): string => `tier ${tier}, ${confidence} confidence`

function textDraft(suggestion: Suggestion, at: number, withBody: boolean): Block {
  const [header = '', ...body] = suggestion.message.split('\n')
  const first = [`${at + 1}. `, styled('bold', header), '  ', styled('dim', `(${about(suggestion)})`)]
  return { lines: [first, ...(withBody ? body : []).map(line => line && `   ${line}`)] }
}

/** In Markdown each draft is whole, and in a block of its own to copy. */
function markdownDraft(suggestion: Suggestion, at: number): Block {
  return { document: `${at + 1}. ${about(suggestion)}\n\n${indent(codeBlock(suggestion.message), '   ')}` }
}

export function suggestPage(
  { suggestions, findings, aboutReason }: Suggestions,
  detail: Detail,
  isMarkdown: boolean,
): Page {
  const json = { suggestions, findings }
  const { message: best = '', missing = [], type = null, vague } = suggestions[0] ?? {}
  if (detail === 'quiet' && !isMarkdown) return { json, blocks: [{ document: best }] }
  const parts = listing(missing.map(part => PART_NAMES[part]))
  const question = questionAbout(missing[0] ?? 'why', type)
  const asks = parts === '' ? [] : [`A body should say ${parts}. ${question} Give yours with \`--why "…"\`.`]
  const hint = vague
    ? ['The diff does not show what this achieves. Say it in a few words: `gitwise suggest "…"`.']
    : []
  const problems = findings
    .filter(finding => !aboutReason.includes(finding) || finding.level !== 'notice' || asks.length === 0)
    .toSorted(bySeverity)
    .map(finding => `${finding.level}: ${`${placeOf(finding)} ${finding.message}`.trim()} [${finding.rule}]`)
  const drafts = suggestions.map((each, at) =>
    isMarkdown ? markdownDraft(each, at) : textDraft(each, at, at === 0 || detail === 'verbose'),
  )
  return { json, blocks: [...drafts, { lines: [...hint, ...asks, ...problems] }], spaced: true }
}

export function suggestNotes({ neededPreset, gaps }: Suggestions): string[] {
  const has =
    neededPreset === 'plain'
      ? 'no prefixes, so the drafts have none'
      : 'no types, so the drafts follow its form'
  const note = `This history has ${has}. To have gitwise accept that, put \`preset: ${neededPreset ?? ''}\` in .gitwise.yml.`
  return [...(neededPreset ? [note] : []), ...gaps.map(gap => `Not checked: ${gap}`)]
}

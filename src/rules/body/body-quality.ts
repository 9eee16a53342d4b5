import type { BodyPart, BodyScore, Problem } from '../../model/report.js'
import { listing } from '../../util/text.js'
import { defineRule, option } from '../rule.js'
import { structureProblems } from './structure.js'

const PART_NAMES: Record<BodyPart, string> = {
  why: 'the reason',
  what: 'what changed',
  impact: 'the impact',
  migration: 'the way to migrate',
}

function lowScore({ score, missing, question }: BodyScore, min: number): Problem {
  const lacks = missing.length > 0 ? ` Missing: ${listing(missing.map(part => PART_NAMES[part]))}.` : ''
  const advice = question ?? 'Say more about why the change was made and what it affects.'
  return { message: `The body scores ${score} of 100, and ${min} passes.${lacks} ${advice}` }
}

const files = { 'src/mailer/outbox.ts': 40 }

export const bodyQuality = defineRule({
  name: 'body-quality',
  reason:
    'A diff shows what changed. Only the body can say why, and the larger the change, the more a reader needs it.',
  cure: 'Answer the question in the finding, in the body. Length, headings and a repeated subject earn nothing.',
  examples: {
    bad: { message: 'fix(mailer): stop sending receipts twice', files },
    good: {
      message:
        'fix(mailer): stop sending receipts twice\n\nTwo workers could read the same outbox row before either had marked it\nas sent. A worker now claims the row first, so each receipt goes out once.',
      files,
    },
  },
  options: {
    min: option.number(60, 'the lowest score that passes'),
    structure: option.flag(false, "also ask for the tier's bullets, impact sentence and list of files"),
  },
  needs: ['diff', 'body'],
  lacks: 'reason',
  style: ({ structure }) => ({ structuredBody: structure }),
  check: (context, { min, structure }) => {
    const { body, change, message, level } = context
    if (!body?.needed || (!change && !message.breaking && level !== 'error')) return []
    return [
      ...(body.score < min ? [lowScore(body, min)] : []),
      ...(structure ? structureProblems(context) : []),
    ]
  },
})

import { draftMessages, isPlainByHabit, readHabits, type Suggestion } from '../../tasks/write/suggest.js'
import { readStagedChange } from '../../git/diff.js'
import { readPlace } from '../../git/place.js'
import { readIndex, readProject } from '../../git/tree.js'
import type { BodyPart, Finding } from '../../model/report.js'
import { filesThatRulesRead, lintMessage } from '../../tasks/check/message.js'
import { codeBlock, indent, inline } from '../../render/markup.js'
import { bySeverity, placeOf } from '../../render/wording.js'
import { CannotError, EXIT } from '../../util/errors.js'
import { listing, printable } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Output, Session } from '../session.js'
import { parseChoices, STYLES, type ChoiceFlags } from '../writing/flags.js'
import { findRule } from '../../rules/registry.js'
import type { Config } from '../../model/config.js'

const PART_NAMES: Record<BodyPart, string> = {
  why: 'why the change was made',
  what: 'what changed',
  impact: 'what it affects',
  migration: 'how to migrate',
}

function outputOf(
  { colours, detail }: Session,
  suggestions: Suggestion[],
  findings: Finding[],
  config: Config,
): Output {
  const { message: best = '', missing = [] } = suggestions[0] ?? {}
  const parts = listing(missing.map(part => PART_NAMES[part]))
  const asks = parts === '' ? [] : [`A body should say ${parts}. Give yours with \`--why "…"\`.`]
  const problems = findings
    .filter(
      ({ rule, level }) =>
        findRule(rule, config)?.lacks !== 'reason' || level !== 'notice' || asks.length === 0,
    )
    .toSorted(bySeverity)
    .map(finding => `${finding.level}: ${`${placeOf(finding)} ${finding.message}`.trim()} [${finding.rule}]`)
  const about = ({ tier, confidence }: Suggestion): string => `tier ${tier}, ${confidence} confidence`
  const blocks = suggestions.map((suggestion, at) => {
    const [header = '', ...body] = suggestion.message.split('\n').map(printable)
    const first = `${at + 1}. ${colours.bold(header)}  ${colours.dim(`(${about(suggestion)})`)}`
    const shown = at === 0 || detail === 'verbose' ? body : []
    return [first, ...shown.map(line => line && `   ${line}`)].join('\n')
  })
  const remarks = [...asks, ...problems]
  return {
    json: { suggestions, findings },
    text: detail === 'quiet' ? best : [...blocks, remarks.map(printable).join('\n')].join('\n\n').trimEnd(),
    markdown: [
      ...suggestions.map(
        (each, at) => `${at + 1}. ${about(each)}\n\n${indent(codeBlock(each.message), '   ')}`,
      ),
      ...remarks.map(inline),
    ].join('\n\n'),
  }
}

export default defineCommand<ChoiceFlags>({
  summary: 'Draft three messages from what is staged',
  examples: [
    'gitwise suggest',
    'gitwise suggest "round totals once" --why "Half cents upset the invoice"',
    'gitwise suggest --quiet | git commit --file -     # the best draft alone',
  ],
  setup: command =>
    command
      .argument('[hint...]', 'what the change does, in your own words')
      .option('--type <type>', 'use this type')
      .option('--scope <scope>', 'use this scope, or none for ""')
      .option('--tier <tier>', 'write the body that tier 1, 2 or 3 asks for')
      .option('--why <text>', 'the reason, which no diff shows')
      .option('--style <style>', `${listing(STYLES, { last: 'or' })} (default: standard)`),
  async run(session, flags, words) {
    const repository = await session.repository()
    if (repository.root === null)
      throw new CannotError('Nothing can be staged here. Run this in a work tree of the repository.')
    const [config, { head, branch, primaryBranch, operation }, index] = await Promise.all([
      session.config(),
      readPlace(repository),
      readIndex(repository),
    ])
    const choices = parseChoices(flags, config)
    if (operation === 'merge')
      throw new CannotError(
        'A merge is under way, and git has its message. Finish it with `git merge --continue`.',
      )
    const reading = readProject(repository, index, await filesThatRulesRead(config))
    const [habits, project, change] = await Promise.all([
      readHabits(repository, head),
      reading,
      reading.then(marks => readStagedChange(repository, head, marks)),
    ])
    if (change.files.length === 0)
      throw new CannotError('Nothing is staged. Stage your change with `git add`, then run this again.')

    const context = { repository, config, change, project, branch, head, habits }
    const suggestions = await draftMessages({ ...context, ...choices, hint: words.join(' ') })
    const report = await lintMessage(config, suggestions[0]?.message ?? '', {
      depth: 'verdict',
      draft: { change, project, branch, primaryBranch },
    })
    const findings = [...report.commits, report].flatMap(part => part.findings)
    session.print(outputOf(session, suggestions, findings, config))
    if (
      isPlainByHabit(config, habits) &&
      findings.some(({ rule }) => findRule(rule, config)?.lacks === 'type')
    )
      session.note(
        'This history has no prefixes, so the drafts have none. To have gitwise accept that, put `preset: plain` in .gitwise.yml.',
      )
    for (const gap of report.gaps) session.note(`Not checked: ${gap}`)
    return EXIT.fine
  },
})

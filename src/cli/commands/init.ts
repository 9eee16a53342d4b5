import { planInit, type InitPlan } from '../../tasks/setup/init.js'
import { EXIT } from '../../util/errors.js'
import { listing, quote } from '../../util/text.js'
import { defineCommand } from '../command.js'

/** Indented text is a code block in Markdown too. */
function describe({ files, notes }: InitPlan): string {
  const shown = files.map(
    ({ path, text }) => `Write ${quote(path)}:\n\n${text.trimEnd().replace(/^(?=.)/gm, '    ')}`,
  )
  return [...shown, ...notes].join('\n\n')
}

export default defineCommand({
  summary: 'Write a config that fits the history, and a workflow',
  examples: [
    'gitwise init --dry-run       # see the proposal',
    'gitwise init --preset tiered # choose the preset yourself',
  ],
  changes: true,
  async run(session) {
    const plan = await planInit(await session.repository(), await session.config())
    const { files, notes } = plan
    const shown = { json: { files, notes, changed: false }, text: describe(plan) }
    if (files.length === 0) session.print(shown)
    else if (await session.confirm(shown)) {
      plan.apply()
      const written = listing(files.map(({ path }) => quote(path)))
      const text = `\nWrote ${written}. Commit ${files.length > 1 ? 'them' : 'it'}, and run \`gitwise hook install\` to lint messages as you write them.`
      session.print({ json: { files, notes, changed: true }, text: session.detail === 'quiet' ? '' : text })
    }
    return EXIT.fine
  },
})

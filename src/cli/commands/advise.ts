import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { parseCount } from '../../config/overrides.js'
import type { Advice } from '../../model/advice.js'
import { adviseLocally } from '../../tasks/check/advice.js'
import { adviceLines, renderAdviceYaml } from '../../render/advice.js'
import { codeBlock, inline } from '../../render/markup.js'
import { currentTime } from '../../util/clock.js'
import { codeOf, EXIT, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'

type Flags = Partial<Record<'plan' | 'files' | 'lines' | 'directories' | 'output', string>>

/** Writes the document to `path`, or with a warning in it to the temporary folder. */
function save(advice: Advice, path: string, render: () => string): void {
  try {
    writeFileSync(path, render())
  } catch (error) {
    const fallback = join(mkdtempSync(join(tmpdir(), 'gitwise-')), basename(path) || 'advice.yml')
    const message = `${quote(path, 500)} cannot be written (${codeOf(error) ?? 'error'}), so the advice is in ${quote(fallback, 500)}.`
    advice.git_strategy_recommendation.warnings.push({ code: 'OUTPUT_FALLBACK', message })
    writeFileSync(fallback, render())
  }
}

export default defineCommand<Flags>({
  summary: 'Say how big the work is, and whether it wants a branch and a pull request',
  examples: ['gitwise advise', 'gitwise advise --plan "Fix the rounding of totals" --files 4 --lines 120'],
  formats: ['yaml'],
  setup: command =>
    command
      .option('--plan <text>', 'advise on work that is only planned')
      .option('--files <count>', 'with --plan: the files it will touch')
      .option('--lines <count>', 'with --plan: the lines it will add and delete')
      .option('--directories <count>', 'with --plan: the top-level folders it will span')
      .option('--output <file>', 'also write the document to this file'),
  async run(session, flags) {
    const counts = (['files', 'lines', 'directories'] as const).flatMap(name =>
      flags[name] === undefined ? [] : [[name, parseCount(`--${name}`, flags[name])] as const],
    )
    if (flags.plan === undefined && counts[0])
      throw new UsageError(`--${counts[0][0]} describes planned work. Add \`--plan "what you will do"\`.`)
    const plan = flags.plan === undefined ? undefined : { text: flags.plan, ...Object.fromEntries(counts) }
    const [repository, config] = await Promise.all([session.findRepository(), session.config()])
    const advice = await adviseLocally(repository, config, { plan, now: currentTime(session.io.env) })
    if (flags.output !== undefined)
      save(advice, resolve(session.cwd, flags.output), () =>
        session.format === 'json' ? `${JSON.stringify(advice, null, 2)}\n` : renderAdviceYaml(advice),
      )
    const [yaml, lines] = [renderAdviceYaml(advice), adviceLines(advice)]
    const text =
      session.format === 'yaml'
        ? yaml
        : session.detail === 'quiet'
          ? (lines[0] ?? '')
          : `${lines.join('\n')}\n\n${yaml}`
    session.print({
      json: advice,
      text,
      markdown: [...lines.map(inline), codeBlock(yaml.trimEnd(), 'yaml')].join('\n\n'),
    })
    return EXIT.fine
  },
})

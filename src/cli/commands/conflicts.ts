import { realpathSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { page, type Block } from '../../render/page.js'
import { readUnmerged } from '../../tasks/branch/conflicts/content.js'
import { fileBlocks, nextStep, reportOn } from '../../tasks/branch/conflicts/describe.js'
import { examine } from '../../tasks/branch/conflicts/examine.js'
import { applySettled } from '../../tasks/branch/conflicts/settle.js'
import { readSides } from '../../tasks/branch/conflicts/sides.js'
import { requireWorkTree } from '../../tasks/guards.js'
import { readPlace } from '../../git/place.js'
import { EXIT } from '../../util/errors.js'
import { plural, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { defineCommand } from '../command.js'

export default defineCommand<{ apply?: boolean }>({
  summary: 'Explain what each side of a conflict did, and recommend a way out',
  examples: [
    'gitwise conflicts',
    'gitwise conflicts --apply   # settle identical and whitespace-only conflicts',
  ],
  changes: true,
  setup: command => command.option('--apply', 'settle and stage the files whose outcome is certain'),
  async run(session, { apply }) {
    const { colours, detail } = session
    const repository = await session.repository()
    const root = requireWorkTree(repository)
    const [sides, unmerged] = await Promise.all([
      readPlace(repository).then(place => readSides(repository, place)),
      readUnmerged(repository),
    ])
    const examined =
      unmerged.length > 0 ? await examine(repository, sides, unmerged, session.progress.bind(session)) : []
    const typed = (path: string): string =>
      relative(realpathSync(session.cwd), join(root, path)).split(sep).join('/')
    const files = examined.map(each => reportOn(each, sides, typed))
    const json = {
      operation: sides.operation,
      ours: sides.ours.label,
      theirs: sides.theirs.label,
      files,
      applied: [],
    }
    const certain = files.filter(file => file.certain)

    if (!apply || certain.length === 0) {
      const count = `${plural(files.length, 'file conflicts', 'files conflict')}${apply ? ', and none is certain, so nothing was changed' : ''}.`
      const blocks: Block[] =
        files.length === 0
          ? [`There are no conflicts. ${nextStep(sides, 0)}`.trim()]
          : detail === 'quiet'
            ? files.map(({ path, recommendation }) => `${quote(path, 300)}: ${recommendation}`)
            : [
                sides.summary,
                count,
                ...files.flatMap(file => fileBlocks(file, sides, detail === 'verbose')),
                ...(sides.operation ? [{ heading: 'Next' }, nextStep(sides, files.length)] : []),
              ]
      session.print(page(json, blocks, colours))
      return EXIT.fine
    }
    const list = certain.map(({ path, hunks }) =>
      [`${quote(path, 300)}.`, ...unique(hunks.map(({ advice }) => advice))].join(' '),
    )
    if (
      !(await session.confirm(
        page(json, [`Settle and stage ${plural(certain.length, 'file')}:`, { list }], colours),
      ))
    )
      return EXIT.fine
    await applySettled(repository, examined)
    const left = files.length - certain.length
    const blocks = [
      `Settled ${plural(certain.length, 'file')}. \`git checkout --merge -- PATH\` brings a conflict back.`,
      left > 0
        ? `${plural(left, 'file is', 'files are')} left to you: see \`gitwise conflicts\`.`
        : nextStep(sides, 0),
    ]
    session.print(page({ ...json, applied: certain.map(({ path }) => path) }, blocks, colours))
    return EXIT.fine
  },
})

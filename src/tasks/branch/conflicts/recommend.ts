import { kindOfPath } from '../../../analysis/diff/kinds.js'
import { SUBMODULE } from '../../../model/modes.js'
import { capitalise, listing, plural, quote } from '../../../util/text.js'
import { mention } from '../shared/log.js'
import { command, names } from '../../../render/page.js'
import type { Examined } from './examine.js'
import { otherSide, type Reading, type SideName } from './hunks.js'
import type { Sides } from './sides.js'

const LOCK_COMMANDS = new Map([
  ['package-lock.json', 'npm install'],
  ['pnpm-lock.yaml', 'pnpm install'],
  ['yarn.lock', 'yarn install'],
  ['bun.lock', 'bun install'],
  ['Cargo.lock', 'cargo check'],
  ['go.sum', 'go mod tidy'],
  ['Gemfile.lock', 'bundle install'],
  ['poetry.lock', 'poetry lock'],
  ['uv.lock', 'uv lock'],
])

export function hunkAdvice(reading: Reading, sides: Sides): string {
  switch (reading.kind) {
    case 'same':
      return 'Both sides made the same change.'
    case 'same-but-layout':
      return `Both sides made the same change, apart from whitespace. Keep the layout of ${sides.ours.label}.`
    case 'layout':
      return `${capitalise(sides[otherSide(reading.take)].label)} changed only whitespace. Take the lines of ${sides[reading.take].label}, and format them again.`
    case 'whitespace':
      return 'One side differs only in whitespace, but that can change the meaning here. Choose by hand.'
    case 'includes':
      return `${capitalise(sides[reading.take].label)} has the other side's change and more. Its lines (${reading.take}) are most likely right.`
    case 'both-added':
      return 'Both sides added lines here. Keep both, unless they do the same job.'
    case 'removed':
      if (sides.operation === 'cherry-pick' && reading.by === 'ours')
        return `${capitalise(sides.ours.label)} does not have the lines around this change. Take only what the commit itself adds.`
      return `${capitalise(sides[reading.by].label)} removed or moved the lines that ${sides[otherSide(reading.by)].label} changed. If they moved, make the change in their new place.`
    case 'separate':
      return 'The two edits touch different words, so both can stay.'
    case 'versions':
      return 'The sides set different versions. The higher of each is usually right.'
    case 'overlap':
      return 'Both sides rewrote the same lines. Write one version that does what each commit meant.'
  }
}

/** One side has no such file: it deleted it, renamed it, or never had it. */
function aboutPresence(examined: Examined, sides: Sides, typed: (path: string) => string): string {
  const { file, ours, theirs } = examined
  const [keep, drop] = [
    command('git', 'add', '--', typed(file.path)),
    command('git', 'rm', '--', typed(file.path)),
  ]
  if (ours.edit?.status === 'R' && theirs.edit?.status === 'R' && ours.edit.path !== theirs.edit.path) {
    const how =
      file.ours || file.theirs
        ? `Keep this name with ${keep}, or drop it with ${drop}.`
        : `Drop the old name with ${drop}.`
    return `Each side gave the file another name, and only one should stay. ${how}`
  }
  if (!file.ours && !file.theirs) return `Neither side has this path any more. Confirm that with ${drop}.`
  const has: SideName = file.ours ? 'ours' : 'theirs'
  const [keeper, remover] = [sides[has].label, sides[otherSide(has)].label]
  if (!file.base)
    return `${capitalise(keeper)} added a file where ${remover} has moved the folder or has something else, and git put it here. Keep it here with ${keep}, or move it first.`
  const { heirs } = examined[otherSide(has)]
  const elsewhere = heirs.length > 0 ? `in what that commit added to (${names(heirs, 3)})` : 'elsewhere'
  const did = examined[has].edit?.status === 'R' ? 'renamed' : 'changed'
  const removal =
    examined[otherSide(has)].edit?.status === 'D' || examined.missing.length === 0 ? 'deleted' : 'never had'
  return `${capitalise(remover)} ${removal} the file that ${keeper} ${did}. If its code lives on ${elsewhere}, make the change there and run ${drop}. To keep the file, run ${keep}.`
}

function aboutContent({ file, content, hunks, settled }: Examined, sides: Sides, path: string): string {
  const take = (side: SideName): string => command('git', 'checkout', `--${side}`, '--', path)
  const add = command('git', 'add', '--', path)
  const either = `${take('ours')} takes that of ${sides.ours.label}, and ${take('theirs')} that of ${sides.theirs.label}`
  if (file.ours?.mode === SUBMODULE)
    return `The sides point this submodule at different commits. In it, check out one that has both, then run ${add}.`
  if (content?.edited)
    return content.markers.length > 0
      ? `You have begun on this file, with ${plural(content.markers.length, 'conflict')} left. Finish it, then run ${add}.`
      : `This file has been edited and has no markers left. If it is right, run ${add}.`
  if (settled) return 'This one is certain, and `gitwise conflicts --apply` settles it.'
  const kind = kindOfPath(file.path)
  if (kind === 'lockfile') {
    const tool = LOCK_COMMANDS.get(file.path.slice(file.path.lastIndexOf('/') + 1))
    const newer = sides.operation === 'merge' && sides.theirs.isPrimary ? 'theirs' : 'ours'
    return `Do not merge a lockfile by hand. Settle its manifest first, then run ${take(newer)}, ${tool ? quote(tool) : 'your package manager'} and ${add}.`
  }
  if (kind === 'generated')
    return `This file is generated. Settle its sources, build it again, then run ${add}.`
  if (!content) return `This file cannot be merged by lines, so choose a version: ${either}. Then run ${add}.`
  if (hunks.length === 0)
    return `The lines merge, so the sides differ in the file's mode or name, or a merge driver refused it. Check it, then run ${add}.`
  return `Edit the file, then run ${add}.`
}

/** What to do about a file. `typed` gives a path as the user would type it in their folder. */
export function recommend(examined: Examined, sides: Sides, typed: (path: string) => string): string {
  const { file, missing } = examined
  const advice =
    file.ours && file.theirs
      ? aboutContent(examined, sides, typed(file.path))
      : aboutPresence(examined, sides, typed)
  if (missing.length === 0 || examined.settled) return advice
  return `The picked commit builds on ${listing(missing.map(mention), { most: 3 })}, which ${sides.ours.label} does not have. Pick what it needs first, or adapt it. ${advice}`
}

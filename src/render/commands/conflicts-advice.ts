import { kindOfPath } from '../../analysis/diff/kinds.js'
import { SUBMODULE } from '../../model/change.js'
import {
  otherSide,
  type ConflictedFile,
  type Difference,
  type Side,
  type Stopped,
} from '../../model/conflicts.js'
import { nameOf } from '../../util/paths.js'
import { capitalise, listing, plural, quote, shortHash } from '../../util/text.js'
import { mention } from '../commit.js'
import { command, names } from '../page.js'

/** The operation in a sentence, and each side as it stands in one. */
export type NamedSides = Stopped & Record<Side | 'summary', string>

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

export function nameSides(stopped: Stopped): NamedSides {
  const { operation, branch, other, commit } = stopped
  const here = branch === null ? 'HEAD' : quote(branch)
  const named = (summary: string, theirs: string, ours = here): NamedSides => ({
    ...stopped,
    summary,
    ours,
    theirs,
  })
  if (other) {
    const there = other.name === undefined ? shortHash(other.hash) : quote(other.name)
    if (!commit) return named(`Merging ${there} into ${here}.`, there)
    return named(
      `Rebasing ${here} onto ${there}, stopped at ${mention(commit)}. In a rebase, "ours" is ${there} with what is replayed so far, and "theirs" is your own commit.`,
      branch === null ? 'your commit' : `your commit on ${here}`,
      there,
    )
  }
  if (commit)
    return operation === 'revert'
      ? named(`Reverting ${mention(commit)} on ${here}.`, `the revert of ${shortHash(commit.hash)}`)
      : named(`Picking ${mention(commit)} onto ${here}.`, shortHash(commit.hash))
  return operation === 'am'
    ? named(`Applying a patch to ${here}.`, 'the patch')
    : named(
        'No merge is under way, so this comes from a stash, a squash merge or a patch.',
        'the incoming change',
      )
}

export function hunkAdvice(difference: Difference, sides: NamedSides): string {
  switch (difference.kind) {
    case 'same':
      return 'Both sides made the same change.'
    case 'same-but-layout':
      return `Both sides made the same change, apart from whitespace. Keep the layout of ${sides.ours}.`
    case 'layout':
      return `${capitalise(sides[otherSide(difference.take)])} changed only whitespace. Take the lines of ${sides[difference.take]}, and format them again.`
    case 'whitespace':
      return 'One side differs only in whitespace, but that can change the meaning here. Choose by hand.'
    case 'includes':
      return `${capitalise(sides[difference.take])} has the other side's change and more. Its lines (${difference.take}) are most likely right.`
    case 'both-added':
      return 'Both sides added lines here. Keep both, unless they do the same job.'
    case 'removed':
      if (sides.operation === 'cherry-pick' && difference.by === 'ours')
        return `${capitalise(sides.ours)} does not have the lines around this change. Take only what the commit itself adds.`
      return `${capitalise(sides[difference.by])} removed or moved the lines that ${sides[otherSide(difference.by)]} changed. If they moved, make the change in their new place.`
    case 'separate':
      return 'The two edits touch different words, so both can stay.'
    case 'versions':
      return 'The sides set different versions. The higher of each is usually right.'
    case 'overlap':
      return 'Both sides rewrote the same lines. Write one version that does what each commit meant.'
  }
}

/** One side has no such file: it deleted it, renamed it, or never had it. */
function aboutPresence(conflict: ConflictedFile, sides: NamedSides): string {
  const { file, typedPath, ours, theirs } = conflict
  const [keep, drop] = [command('git', 'add', '--', typedPath), command('git', 'rm', '--', typedPath)]
  if (ours.edit?.status === 'R' && theirs.edit?.status === 'R' && ours.edit.path !== theirs.edit.path) {
    const how =
      file.ours || file.theirs
        ? `Keep this name with ${keep}, or drop it with ${drop}.`
        : `Drop the old name with ${drop}.`
    return `Each side gave the file another name, and only one should stay. ${how}`
  }
  if (!file.ours && !file.theirs) return `Neither side has this path any more. Confirm that with ${drop}.`
  const has: Side = file.ours ? 'ours' : 'theirs'
  const [keeper, remover] = [sides[has], sides[otherSide(has)]]
  if (!file.base)
    return `${capitalise(keeper)} added a file where ${remover} has moved the folder or has something else, and git put it here. Keep it here with ${keep}, or move it first.`
  const { grown } = conflict[otherSide(has)]
  const elsewhere = grown.length > 0 ? `in what that commit added to (${names(grown, 3)})` : 'elsewhere'
  const did = conflict[has].edit?.status === 'R' ? 'renamed' : 'changed'
  const removal =
    conflict[otherSide(has)].edit?.status === 'D' || conflict.missing.length === 0 ? 'deleted' : 'never had'
  return `${capitalise(remover)} ${removal} the file that ${keeper} ${did}. If its code lives on ${elsewhere}, make the change there and run ${drop}. To keep the file, run ${keep}.`
}

function aboutContent(
  { file, typedPath, content, hunks, settled }: ConflictedFile,
  sides: NamedSides,
): string {
  const take = (side: Side): string => command('git', 'checkout', `--${side}`, '--', typedPath)
  const add = command('git', 'add', '--', typedPath)
  const either = `${take('ours')} takes that of ${sides.ours}, and ${take('theirs')} that of ${sides.theirs}`
  if (file.ours?.mode === SUBMODULE)
    return `The sides point this submodule at different commits. In it, check out one that has both, then run ${add}.`
  if (content?.edited)
    return content.markers.length > 0
      ? `You have begun on this file, with ${plural(content.markers.length, 'conflict')} left. Finish it, then run ${add}.`
      : `This file has been edited and has no markers left. If it is right, run ${add}.`
  if (settled) return 'This one is certain, and `gitwise conflicts --apply` settles it.'
  const kind = kindOfPath(file.path)
  if (kind === 'lockfile') {
    const tool = LOCK_COMMANDS.get(nameOf(file.path))
    const newer = sides.operation === 'merge' && sides.other?.isPrimary ? 'theirs' : 'ours'
    return `Do not merge a lockfile by hand. Settle its manifest first, then run ${take(newer)}, ${tool ? quote(tool) : 'your package manager'} and ${add}.`
  }
  if (kind === 'generated')
    return `This file is generated. Settle its sources, build it again, then run ${add}.`
  if (!content || (hunks.length > 0 && content.markers.length === 0))
    return `This file cannot be merged by lines, so choose a version: ${either}. Then run ${add}.`
  if (hunks.length === 0)
    return `The lines merge, so the sides differ in the file's mode or name, or a merge driver refused it. Check it, then run ${add}.`
  return `Edit the file, then run ${add}.`
}

/** What to do about a file. */
export function recommend(conflict: ConflictedFile, sides: NamedSides): string {
  const { file, missing } = conflict
  const advice = file.ours && file.theirs ? aboutContent(conflict, sides) : aboutPresence(conflict, sides)
  if (missing.length === 0 || conflict.settled) return advice
  return `The picked commit builds on ${listing(missing.map(mention), { most: 3 })}, which ${sides.ours} does not have. Pick what it needs first, or adapt it. ${advice}`
}

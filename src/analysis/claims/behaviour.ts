import { namedDefinition } from '../../languages/definitions.js'
import type { Change, FileChange } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { issueReferences } from '../../message/references.js'
import { memoize, sum } from '../../util/values.js'
import { flagOn, inputOn, isActionManifest } from '../api/options.js'
import { type CodeLine, codeLines } from '../api/removal.js'
import { detectTypes } from '../detect/index.js'
import type { Features } from '../detect/model.js'
import { branchesOf, changedLogic, isProduct, isProgram, type LogicLine } from '../diff/logic.js'
import { linesChanged } from '../diff/size.js'
import { chanceOfUntruth } from './chance.js'

/** Something in shipped code that users would notice. */
export interface Novelty {
  sort: 'option' | 'input' | 'public name' | 'logic'
  /** Logic has none. */
  name?: string
  file: string
  line: number
}

type Name = Required<Pick<Novelty, 'sort' | 'name'>>

export interface Behaviour {
  /** The plainest one. */
  novelty: Novelty
  /** Whether code was only added, so that nothing new in it was moved or renamed. */
  onlyAdds: boolean
  likelyType: 'feat' | 'fix'
  features: Features
}

/** A larger change is mostly a sweep or a move, and is costly to read. */
const MOST_LINES = 1500
const LINES_OF_SMALL_EDIT = 20
const LEAST_CHANCE = 0.9
const MAY_BE_PUBLIC = /^\s*(?:export|pub|public) |^(?:def|class|func|type) /
/** What is public there is so only to the project's own code. */
const INTERNAL = /(?:^|\/)(?:internal|_[a-z]\w*)[/.]/

function optionOn(file: FileChange, line: CodeLine): Name | undefined {
  const [sort, name] = isActionManifest(file)
    ? ['input' as const, inputOn(line)]
    : ['option' as const, flagOn(line.text)]
  return name === undefined ? undefined : { sort, name }
}

function publicNameOn(file: FileChange, line: CodeLine): Name | undefined {
  const mayBePublic =
    MAY_BE_PUBLIC.test(line.text) &&
    !INTERNAL.test(file.path) &&
    !isActionManifest(file) &&
    !flagOn(line.text)
  const definition = mayBePublic ? namedDefinition(file.path, line.text) : undefined
  return definition?.isPublic ? { sort: 'public name', name: definition.name } : undefined
}

/** The first option or input that the files define and no removed line has, or else the first such public name. */
function newName(files: readonly FileChange[]): Novelty | undefined {
  const removed = files.flatMap(({ hunks }) => hunks.flatMap(hunk => hunk.removed)).join('\n')
  const added = files.map(file => ({ file, lines: codeLines(file, 'added') }))
  for (const nameOn of [optionOn, publicNameOn])
    for (const { file, lines } of added)
      for (const line of lines) {
        const found = nameOn(file, line)
        if (found && !removed.includes(found.name.replace(/^--/, '')))
          return { ...found, file: file.path, line: line.line }
      }
  return undefined
}

function firstLogic(
  files: readonly FileChange[],
  linesOf: (file: FileChange) => Iterable<LogicLine>,
): Novelty | undefined {
  for (const file of files)
    for (const { line } of linesOf(file)) return { sort: 'logic', file: file.path, line: Math.max(1, line) }
  return undefined
}

const logOdds = (chance: number): number => Math.log((chance + 0.01) / (1.01 - chance))

/** A cheap test to make before the lines are read. Many lines that replace as many, with no test beside them, are a sweep. */
export function mayReachUsers(change: Change): boolean {
  const files = change.files.filter(isProduct)
  const grows = sum(files, ({ added, deleted }) => added - deleted) > 0
  return (
    grows || linesChanged(files) <= LINES_OF_SMALL_EDIT || change.files.some(({ kind }) => kind === 'test')
  )
}

/** What a change does to shipped code, and the signs that it is a feature or a fix. Nothing where no logic or name is new. */
export function behaviourOf(message: Message, change: Change): Behaviour | undefined {
  const files = change.files.filter(
    file => isProduct(file) && (isProgram(file.path) || isActionManifest(file)),
  )
  if (files.length === 0 || linesChanged(files) > MOST_LINES) return undefined
  const name = newName(files)
  const isOption = name !== undefined && name.sort !== 'public name'
  const gainedBranches = memoize((file: FileChange) => branchesOf(file, 'added'))
  const novelty =
    name ?? firstLogic(files, gainedBranches) ?? firstLogic(files, file => changedLogic(file, 'added'))
  if (!novelty) return undefined

  const guesses = detectTypes(message, change)
  const chanceOf = (wanted: string): number => guesses.find(({ type }) => type === wanted)?.chance ?? 0
  const [added, deleted] = [sum(files, file => file.added), sum(files, file => file.deleted)]
  const growthOf = (wanted: FileChange['kind']): number =>
    sum(change.files, file => (file.kind === wanted ? file.added - file.deleted : 0))
  const features = new Map([
    ['detected', logOdds(chanceOf('feat') + chanceOf('fix'))],
    ['detected:refactor', logOdds(chanceOf('refactor'))],
    ['growth', (added - deleted) / (added + deleted + 2)],
    ['files', Math.log(files.length)],
    ['branches:gained', Math.log1p(sum(files, file => gainedBranches(file).length))],
    ['branches:lost', Math.log1p(sum(files, file => branchesOf(file, 'removed').length))],
    ['new:option', Number(isOption)],
    ['new:symbol', Number(name !== undefined)],
    ['tests:grow', Number(growthOf('test') > 2)],
    ['docs:grow', Number(growthOf('docs') > 0)],
    ['issue', Number(issueReferences(message).some(({ closes }) => closes))],
  ])
  const onlyAdds = deleted * 10 <= added
  const likelyType =
    isOption || (onlyAdds && name !== undefined) || chanceOf('feat') > chanceOf('fix') ? 'feat' : 'fix'
  return { novelty, onlyAdds, likelyType, features }
}

/** Whether the change is very likely a feature or a fix, and no chore or refactoring. */
export const reachesUsers = ({ novelty, onlyAdds, features }: Behaviour): boolean =>
  novelty.sort === 'option' ||
  (onlyAdds && novelty.sort !== 'logic') ||
  chanceOfUntruth('type', features) >= LEAST_CHANCE

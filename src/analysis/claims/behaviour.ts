import { namedDefinition } from '../../languages/definitions.js'
import type { Change, FileChange } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { issueReferences } from '../../message/references.js'
import { sum } from '../../util/values.js'
import { flagOn, inputOn, isActionManifest } from '../api/options.js'
import { type CodeLine, codeLines } from '../api/removal.js'
import { detectTypes } from '../detect/index.js'
import type { Features } from '../detect/model.js'
import { changedLogic, isProduct, isProgram } from '../diff/logic.js'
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

function nameOn(file: FileChange, line: CodeLine): [Novelty['sort'], string | undefined] {
  const { path } = file
  if (isActionManifest(file)) return ['input', inputOn(line)]
  const flag = flagOn(line.text)
  if (flag) return ['option', flag]
  const mayBePublic = MAY_BE_PUBLIC.test(line.text) && !INTERNAL.test(path)
  const definition = mayBePublic ? namedDefinition(path, line.text) : undefined
  return ['public name', definition?.isPublic ? definition.name : undefined]
}

/** The options, inputs and public names that the files define, and that no removed line has. */
function newNames(files: readonly FileChange[]): Novelty[] {
  const removed = files.flatMap(({ hunks }) => hunks.flatMap(hunk => hunk.removed)).join('\n')
  return files.flatMap(file =>
    codeLines(file, 'added').flatMap(line => {
      const [sort, name] = nameOn(file, line)
      const isNew = name !== undefined && !removed.includes(name.replace(/^--/, ''))
      return isNew ? [{ sort, name, file: file.path, line: line.line }] : []
    }),
  )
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
  const names = newNames(files)
  const logicOn = (side: 'added' | 'removed'): (Novelty & { branches: boolean })[] =>
    files.flatMap(file =>
      Array.from(changedLogic(file, side), ({ line, branches }) => ({
        sort: 'logic' as const,
        file: file.path,
        line: Math.max(1, line),
        branches,
      })),
    )
  const [gained, lost] = [logicOn('added'), logicOn('removed')]
  const option = names.find(({ sort }) => sort !== 'public name')
  const novelty = option ?? names[0] ?? gained.find(({ branches }) => branches) ?? gained[0]
  if (!novelty) return undefined

  const guesses = detectTypes(message, change)
  const chanceOf = (wanted: string): number => guesses.find(({ type }) => type === wanted)?.chance ?? 0
  const [added, deleted] = [sum(files, file => file.added), sum(files, file => file.deleted)]
  const growthOf = (wanted: FileChange['kind']): number =>
    sum(change.files, file => (file.kind === wanted ? file.added - file.deleted : 0))
  const branchesIn = (lines: typeof gained): number => lines.filter(({ branches }) => branches).length
  const features = new Map([
    ['detected', logOdds(chanceOf('feat') + chanceOf('fix'))],
    ['detected:refactor', logOdds(chanceOf('refactor'))],
    ['growth', (added - deleted) / (added + deleted + 2)],
    ['files', Math.log(files.length)],
    ['branches:gained', Math.log1p(branchesIn(gained))],
    ['branches:lost', Math.log1p(branchesIn(lost))],
    ['new:option', Number(option !== undefined)],
    ['new:symbol', Number(names.length > 0)],
    ['tests:grow', Number(growthOf('test') > 2)],
    ['docs:grow', Number(growthOf('docs') > 0)],
    ['issue', Number(issueReferences(message).some(({ closes }) => closes))],
  ])
  const onlyAdds = deleted * 10 <= added
  const likelyType =
    option || (onlyAdds && names.length > 0) || chanceOf('feat') > chanceOf('fix') ? 'feat' : 'fix'
  return { novelty, onlyAdds, likelyType, features }
}

/** Whether the change is very likely a feature or a fix, and no chore or refactoring. */
export const reachesUsers = ({ novelty, onlyAdds, features }: Behaviour): boolean =>
  novelty.sort === 'option' ||
  (onlyAdds && novelty.sort !== 'logic') ||
  chanceOfUntruth('type', features) >= LEAST_CHANCE

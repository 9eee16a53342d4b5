import type { Hunk } from '../../model/change.js'
import { withoutComments } from '../../languages/code.js'
import { type Definition, namedDefinition } from '../../languages/definitions.js'
import { type Fact, fileName } from './fact.js'
import {
  bothSides,
  difference,
  type FileWithText,
  indentOf,
  linesOf,
  parentLines,
  readable,
  type Side,
} from './lines.js'
import { flagOn } from '../../analysis/api/options.js'

const hasText = (line: string): boolean => line.trim() !== ''
const firstNonBlank = ({ added, removed }: Hunk): string =>
  [...added.slice(0, 20), ...removed.slice(0, 20)].find(hasText) ?? ''
const rewrites = ({ added, removed }: Hunk): boolean => removed.length > 0 && added.length > 0

/** The definitions around a hunk, outermost first, going by indentation. */
function guessedAround({ path, lines }: FileWithText, hunk: Hunk): Definition[] {
  const line = firstNonBlank(hunk)
  const parents = lines ? parentLines(lines, hunk.start, line) : /^\s/.test(line) ? [hunk.heading] : []
  return [...parents, ...(rewrites(hunk) ? [line] : [])].flatMap(
    parent => namedDefinition(path, parent) ?? [],
  )
}

/** The same from the parser, or undefined where none read the file. */
function parsedAround({ lines, definitions }: FileWithText, hunk: Hunk): Definition[] | undefined {
  // Where a hunk only removes lines, git gives the number of the line above them.
  const at = hunk.start + Math.max(0, hunk.added.findIndex(hasText))
  const depth = indentOf(firstNonBlank(hunk))
  return definitions?.filter(({ sort, first, last }) => {
    if (sort === 'variable' || at < first || at > last) return false
    if (rewrites(hunk)) return true
    if (at === first && hunk.added.length > 0) return false
    // At the last line, only indentation tells the end of a body from what follows it.
    return at < last || depth > indentOf(lines?.[first - 1] ?? '')
  })
}

/** The definition that a hunk lies in: the outermost, but in a class the method. */
export function enclosing(file: FileWithText, hunk: Hunk): Definition | undefined {
  const chain = parsedAround(file, hunk) ?? guessedAround(file, hunk)
  return (
    chain.find(({ sort, name }) => sort !== 'type' && !/^(?:constructor|__init__)$/.test(name)) ?? chain[0]
  )
}

const definitionsIn = (path: string, lines: readonly string[]): Definition[] =>
  withoutComments(path, lines).flatMap(line => namedDefinition(path, line) ?? [])

/** What the hunks define. A function inside another, or inside a new class, is left out. */
function outerDefinitions(file: FileWithText, side: Side): Definition[] {
  return file.hunks.flatMap(hunk => {
    const found = definitionsIn(file.path, readable(hunk[side]))
    if (found.some(({ isNested }) => !isNested)) return found.filter(({ isNested }) => !isNested)
    return found.length > 0 && (enclosing(file, hunk)?.sort ?? 'type') === 'type' ? found : []
  })
}

function weightOf({ sort, isPublic }: Definition): number {
  return (sort === 'value' ? 2 : sort === 'type' ? 3.5 : 4.5) + (isPublic ? 2 : 0)
}

/** The functions, types and constants that were added or removed. `moved` are those that another file lost or gained. */
export function definitionFacts(file: FileWithText, moved: ReadonlySet<string>): Fact[] {
  const [after, before] = bothSides(side => outerDefinitions(file, side))
  const notDefinedIn = (side: Side, some: Definition[]): Definition[] => {
    const names = new Set(definitionsIn(file.path, linesOf(file.hunks, side)).map(({ name }) => name))
    return some.filter(({ name }) => !names.has(name))
  }
  const noun = 'definitions'
  // The file's name is a better subject than one of its many parts.
  const share =
    file.status === 'modified' ? 1 : after.filter(({ isPublic }) => isPublic).length > 3 ? 0.7 : 1.1
  const gained = notDefinedIn('removed', after).flatMap((definition): Fact[] => {
    const [thing, weight] = [definition.name, weightOf(definition) * share]
    if (moved.has(thing))
      return [{ verb: 'move', thing, detail: `to ${fileName(file.path)}`, noun, weight: weight + 1 }]
    return [{ verb: 'add', thing, noun, weight }]
  })
  const lost = notDefinedIn('added', before)
    .filter(({ name }) => !moved.has(name))
    .map(definition => ({ verb: 'remove', thing: definition.name, noun, weight: weightOf(definition) - 1 }))
  return [...gained, ...lost]
}

/** The names that one file stopped defining and another began to. */
export function movedDefinitions(files: readonly FileWithText[]): Set<string> {
  const changes = files.map(({ path, hunks }) =>
    difference(side =>
      linesOf(hunks, side).flatMap(line =>
        /^\s/.test(line) ? [] : (namedDefinition(path, line)?.name ?? []),
      ),
    ),
  )
  const lost = new Set(changes.flatMap(change => change.lost))
  return new Set(changes.flatMap(({ gained }) => gained).filter(name => lost.has(name)))
}

const MEMBER = /^(?: {1,4}|\t)(?:readonly |pub )?([A-Za-z]\w*)\??: /
const OPTIONS_TYPE = /(?:Options|Opts|Config|Settings|Props|Params)$/

/** The command-line flags and the members of an options type that were added or removed. */
export function optionFacts(file: FileWithText): Fact[] {
  const { gained, lost } = difference(side =>
    file.hunks.flatMap(hunk => {
      const owner = enclosing(file, hunk)
      const inOptions = owner?.sort === 'type' && OPTIONS_TYPE.test(owner.name)
      return readable(hunk[side]).flatMap(
        line => flagOn(line) ?? (inOptions ? MEMBER.exec(line)?.[1] : undefined) ?? [],
      )
    }),
  )
  const facts = (verb: string, names: string[]): Fact[] =>
    names.map(name => ({ verb, thing: `the ${name} option`, noun: 'options', weight: 7 }))
  return [...facts('add', gained), ...facts('remove', lost)]
}

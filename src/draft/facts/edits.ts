import type { Hunk } from '../../model/change.js'
import { groupBy } from '../../util/values.js'
import { withoutComments, withoutStrings } from '../../languages/code.js'
import { enclosing } from './definitions.js'
import { COMMON_NAME, type Fact, fileName } from './fact.js'
import { bothSides, difference, type FileWithText, linesOf, readable } from './lines.js'
import { describeEdit, type Edit, tokensOf } from './describe-edit.js'
import { namedDefinition } from '../../languages/definitions.js'

const IMPORT = /^\s*(?:import|use|using|#include)\s|^from \S+ import |^\} from |= require\(/

function editOf(path: string, hunks: readonly Hunk[]): Edit {
  const [added, removed] = bothSides(side =>
    readable(hunks.flatMap(hunk => withoutComments(path, readable(hunk[side]))))
      .map(line => line.trimEnd())
      .filter(line => line !== '' && !IMPORT.test(line)),
  )
  const lines = { added, removed }
  return { path, ...lines, ...difference(side => tokensOf(lines[side])) }
}

/** A definition that was added or removed as a whole is left to `definitionFacts`. */
function isWholeDefinition(path: string, { added, removed }: Hunk): boolean {
  const lines = added.length === 0 ? removed : removed.length === 0 ? added : []
  return readable(lines).some(line => namedDefinition(path, line)?.isNested === false)
}

/** For each changed function, what the edit did if that can be recognised, and a vague fact to fall back on. */
export function editFacts(file: FileWithText): Fact[] {
  const hunks = file.hunks.filter(hunk => !isWholeDefinition(file.path, hunk))
  return [...groupBy(hunks, hunk => enclosing(file, hunk)?.name)].flatMap(([name, some]) => {
    const edit = editOf(file.path, some)
    const size = edit.added.length + edit.removed.length
    if (size === 0) return []
    const place = name === undefined || COMMON_NAME.test(name) ? fileName(file.path) : name
    const bulk = Math.min(2, Math.log2(size) / 3)
    const verb = edit.added.length < 0.7 * edit.removed.length ? 'simplify' : 'update'
    const vagueWeight = (name ? 1.5 : 0.5) + 1.5 * bulk
    const vague = { verb, thing: place, noun: 'functions', isVague: true, weight: vagueWeight }
    const described = describeEdit(edit)
    if (!described) return [vague]
    const { preposition = 'in', weight, ...phrase } = described
    const detail = phrase.thing.split(' ').includes(place) ? undefined : `${preposition} ${place}`
    // One call or condition is a small part of a large edit.
    return [{ ...phrase, detail, weight: weight + (size > 40 ? 0 : bulk / 2) }, vague]
  })
}

/** The imports that went, where nothing else changed. */
export function importFacts({ hunks }: FileWithText): Fact[] {
  if (!linesOf(hunks, 'removed').every(line => line.trim() === '' || IMPORT.test(line))) return []
  const namesOn = (line: string): string[] =>
    withoutStrings(line)
      .replace(/[\w$]+(?:\.|::)/g, '')
      .match(/[\w$]+/g) ?? []
  return difference(side => linesOf(hunks, side).flatMap(namesOn))
    .lost.filter(name => !/^(?:import|from|use|using|include|require|const|type|static|as)$/.test(name))
    .map(name => ({ verb: 'remove', thing: `the ${name} import`, noun: 'imports', weight: 2 }))
}

import type { Hunk } from '../model/change.js'
import { groupBy } from '../util/values.js'
import { withoutComments, withoutStrings } from '../languages/code.js'
import { enclosing, namedDefinition } from './definitions.js'
import { type Edited, type Fact, fileName, readable, without } from './fact.js'
import { type Edit, READERS, tokensOf } from './readings.js'

const IMPORT = /^\s*(?:import|use|using|#include)\s|^from \S+ import |^\} from |= require\(/

function editOf(path: string, hunks: readonly Hunk[]): Edit {
  const [added = [], removed = []] = (['added', 'removed'] as const).map(side =>
    readable(hunks.flatMap(hunk => withoutComments(path, readable(hunk[side]))))
      .map(line => line.trimEnd())
      .filter(line => line !== '' && !IMPORT.test(line)),
  )
  const [after, before] = [tokensOf(added), tokensOf(removed)]
  return { path, added, removed, come: without(after, before), gone: without(before, after) }
}

/** A whole new definition is told by `definitionFacts`, and so is one that went. */
function isWholeDefinition(path: string, { added, removed }: Hunk): boolean {
  const lines = added.length === 0 ? removed : removed.length === 0 ? added : []
  return readable(lines).some(line => namedDefinition(path, line)?.isNested === false)
}

/** What happened inside each function that changed, and that function's name for when nothing more shows. */
export function editFacts(file: Edited): Fact[] {
  const hunks = file.hunks.filter(hunk => !isWholeDefinition(file.path, hunk))
  return [...groupBy(hunks, hunk => enclosing(file, hunk)?.name)].flatMap(([name, some]) => {
    const edit = editOf(file.path, some)
    const size = edit.added.length + edit.removed.length
    if (size === 0) return []
    const place = name ?? fileName(file.path)
    const bulk = Math.min(2, Math.log2(size) / 3)
    const verb = edit.added.length < 0.7 * edit.removed.length ? 'simplify' : 'update'
    const facts: Fact[] = [
      { verb, thing: place, noun: 'functions', isVague: true, weight: (name ? 1.5 : 0.5) + 1.5 * bulk },
    ]
    for (const [read, weight] of READERS) {
      const reading = read(edit)
      if (!reading) continue
      const { preposition = 'in', ...said } = reading
      const detail = said.thing.split(' ').includes(place) ? undefined : `${preposition} ${place}`
      // One call or condition is a small part of a large edit.
      return [{ ...said, detail, weight: weight + (size > 40 ? 0 : bulk / 2) }, ...facts]
    }
    return facts
  })
}

/** The imports that went, where nothing else changed. */
export function importFacts({ hunks }: Edited): Fact[] {
  const removed = readable(hunks.flatMap(hunk => hunk.removed)).filter(line => line.trim() !== '')
  if (!removed.every(line => IMPORT.test(line))) return []
  const names = (lines: string[]): string[] =>
    lines.flatMap(
      line =>
        withoutStrings(line)
          .replace(/[\w$]+(?:\.|::)/g, '')
          .match(/[\w$]+/g) ?? [],
    )
  return without(names(removed), names(readable(hunks.flatMap(hunk => hunk.added))))
    .filter(name => !/^(?:import|from|use|using|include|require|const|type|static|as)$/.test(name))
    .map(name => ({ verb: 'remove', thing: `the ${name} import`, noun: 'imports', weight: 2 }))
}

import type { Change, FileChange } from '../../model/change.js'
import { sum } from '../../util/values.js'
import type { Features } from './model.js'
import { type Role, roleOf } from './roles.js'

const FILES_READ = 100
const LINES_READ = 8
/** A comment, or words without the punctuation of code, as inside a docstring. */
const PROSE_LINE = /^\s*(?:\/[/*]|\*|#\s|>>>|(?:[A-Za-z`][\w`',.-]* ){4}[^=;{(]*$)/

/** At most `most` of the items, evenly spread. */
function sample<T>(items: readonly T[], most: number): readonly T[] {
  const step = Math.ceil(items.length / most)
  return step <= 1 ? items : items.filter((_, at) => at % step === 0)
}

function proseShare(files: readonly FileChange[]): number {
  const lines: string[] = []
  for (const { hunks } of sample(files, 2))
    for (const { added, removed } of sample(hunks, 2))
      lines.push(...sample(added.length > 0 ? added : removed, LINES_READ / 2))
  return lines.filter(line => PROSE_LINE.test(line.slice(0, 120))).length / (lines.length + 1)
}

/** How the product's own code changed. It counts for less where it is a small part of the change. */
function addCode(features: Features, files: readonly FileChange[], share: number): void {
  const added = sum(files, file => file.added)
  const deleted = sum(files, file => file.deleted)
  const set = (name: string, value: number | boolean): void => {
    if (value) features.set(name, Number(value) * Math.sqrt(share))
  }
  set('code:any', true)
  set('code:added', Math.log1p(added) / 3)
  set('code:deleted', Math.log1p(deleted) / 3)
  set('code:growth', (added - deleted) / (added + deleted + 2))
  set('code:files', Math.log(files.length) / 2)
  set('code:only-adds', deleted === 0)
  set('code:only-deletes', added === 0)
  set('code:shrinks', added < deleted)
  set('code:even', added === deleted)
  set('code:prose', 2 * proseShare(files))
  for (const { status } of files) set(`file:${status}`, status !== 'modified')
}

/** Which kinds of files changed and by how much. It reads a bounded number of files and lines. */
export function addShape(features: Features, change: Change): Features {
  const weights = new Map<Role, number>()
  const code: FileChange[] = []
  let total = 0
  for (const file of sample(change.files, FILES_READ)) {
    const role = roleOf(file)
    if (role === 'generated') continue
    const weight = file.kind === 'lockfile' ? 1 : Math.sqrt(1 + file.added + file.deleted)
    weights.set(role, (weights.get(role) ?? 0) + weight)
    total += weight
    if (role === 'source') code.push(file)
  }
  for (const [role, weight] of weights)
    features.set(`share:${role}`, weight / total).set(`${weights.size === 1 ? 'only' : 'has'}:${role}`, 1)
  if (code.length > 0) addCode(features, code, (weights.get('source') ?? 0) / total)
  return features
}

import type { Change, FileChange } from '../../model/change.js'
import { memoize } from '../../util/values.js'
import { type CodeLine, codeLines, listedNames, type Removal, removals, wordsOf } from './removal.js'

const DECLARATION =
  /^export (?:declare )?(?:(?:async|abstract|const(?= enum)) )?(?:function ?\*? ?|(?:class|const|let|var|type(?! \*)|interface|enum|namespace|(?:type )?\* as) )([\w$]+)|^(?:module\.)?exports\.([\w$]+) =/
const LIST = /^(?:export (?:type |const )?|module\.exports = )\{([^}]*)(\})?/
const PROPERTY = /^(?: {2}|\t)(?:async )?([\w$]+)(?:,?$|: |\(.*\{$)/
const EVERYTHING = /^export (?:type )?\* from ['"]([^'"]+)/
/** After one of these, any name may still be there. */
const OPAQUE_EXPORT =
  /^export (?:type )?\* from|^export =|^module\.exports = (?!\{)|^Object\.assign\((?:module\.)?exports|^\s+\.\.\.[\w$]|^module\.exports = .*\.\.\./

function exportsIn({ text, within }: CodeLine): string[] {
  const declared = DECLARATION.exec(text)
  if (declared) return declared.slice(1).filter(Boolean)
  if (text.startsWith('export default ')) return ['default']
  const [, list, closed] = LIST.exec(within) ?? []
  if (list === undefined) return []
  if (text === within) return listedNames(list.replace(/:[^,]*/g, ''))
  if (closed || !/^\s/.test(text)) return []
  if (within.startsWith('export')) return listedNames(text)
  // Deeper lines belong to the values.
  return PROPERTY.exec(text)?.slice(1) ?? []
}

/** What files that were there before now export. The entry file may pass these on by an `export *` that it already has. */
const exportedElsewhere = memoize(({ files }: Change): Set<string> => {
  const hasNewStar = files.some(file =>
    file.hunks.some(({ added }) => added.some(line => EVERYTHING.test(line))),
  )
  const others = files.filter(({ kind, status }) => kind === 'source' && (hasNewStar || status !== 'added'))
  return new Set(others.flatMap(file => codeLines(file, 'added').flatMap(exportsIn)))
})

/** A signature without a body may be one overload of several. */
function isOverload(name: string, file: FileChange, added: ReadonlySet<string>): boolean {
  const isSignature = (line: string): boolean =>
    line.includes(`function ${name}(`) || line.includes(`function ${name}<`)
  const hunks = file.hunks.filter(({ removed }) => removed.some(isSignature))
  if (hunks.length === 0 || !/\.[cm]?tsx?$/.test(file.path) || added.has(name)) return false
  if (file.path.includes('.d.')) return hunks.some(({ heading }) => isSignature(heading))
  const removed = hunks.flatMap(hunk => hunk.removed.map(line => line.slice(0, 400)))
  const hasBody = removed.some(line => /(?:^\}|\).*[{}])$/.test(line))
  return !hasBody && removed.some(line => /\)(?::|;?$)/.test(line))
}

/** A file that loses hundreds of exports is reported for its first ones. */
const MOST_NAMES = 200

/** The names that an entry file no longer exports. */
export function removedExports(file: FileChange, change: Change): Removal[] {
  const added = codeLines(file, 'added')
  if (added.some(({ text }) => OPAQUE_EXPORT.test(text))) return []
  // Git's heading is from the old file, so a new list item may seem to stand outside its list.
  const kept = new Set(
    added.flatMap(line => [...exportsIn(line), ...(/^\s/.test(line.text) ? listedNames(line.text) : [])]),
  )
  const words = wordsOf(added)
  const isInternal = file.hunks.some(({ removed }) => removed.some(line => line.includes('@internal')))
  if (isInternal) return []
  const stays = (name: string): boolean =>
    kept.has(name) || (name === 'default' ? words.has('exports') : exportedElsewhere(change).has(name))
  const named = removals(file, 'the export', exportsIn, stays)
    .slice(0, MOST_NAMES)
    .filter(({ name }) => !isOverload(name, file, words))
  const stars = removals(
    file,
    'the exports of',
    ({ text }) => EVERYTHING.exec(text)?.slice(1) ?? [],
    () => exportedElsewhere(change).size > 0,
  )
  return [...named, ...stars]
}

import type { Change, FileChange, Hunk } from '../../model/change.js'
import { unique } from '../../util/values.js'
import { isCommentsOnly, withoutComments } from '../../languages/code.js'
import { isReformatted, type Role, roleOf } from '../../analysis/detect/roles.js'
import { extensionOf } from '../../languages/registry.js'
import { isAuthored } from '../../analysis/diff/size.js'
import { definitionFacts, enclosing, movedDefinitions, optionFacts } from './definitions.js'
import { dependencyFacts } from './dependencies.js'
import { editFacts, importFacts } from './edits.js'
import { COMMON_NAME, type Fact, fileName } from './fact.js'
import type { FileWithText } from './lines.js'
import { fileFacts } from './files.js'
import { changelogFacts, intentFacts } from './notes.js'
import { isReleaseNote } from '../../analysis/diff/concerns.js'
import { proseEdit, proseFacts } from './prose.js'
import { settingFacts } from './settings.js'
import { inlineTests, testFacts } from './tests.js'
import { namedDefinition } from '../../languages/definitions.js'
import type { DefinitionsByPath } from '../../languages/parsed-definitions.js'

/** A fact, with the file that shows it. */
export interface FileFact extends Fact {
  file: FileChange
  role: Role
}

export const FILES_READ = 60
const FILES_OPENED = 12
const HUNKS_READ = 40
const LINES_READ = 500
const PROSE = /^(?:md|mdx|markdown|txt|rst|adoc)$/
const SETTINGS = /^(?:json[c5]?|ya?ml|toml|ini|cfg|conf|properties|\w*(?:rc|ignore)|editorconfig)$/
const KIND_ORDER = ['source', 'build', 'ci', 'config', 'test', 'docs', 'asset', 'lockfile', 'generated']

/** The files that say most about a change, so that the time spent on a huge one is bounded. */
function filesToRead({ files }: Change): FileChange[] {
  return files
    .toSorted(
      (a, b) =>
        KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || b.added + b.deleted - a.added - a.deleted,
    )
    .slice(0, FILES_READ)
}

/** The files whose whole text is wanted, to find the function or the section around each hunk. */
export function filesToOpen(change: Change): FileChange[] {
  return filesToRead(change)
    .filter(({ status, hunks }) => (status === 'modified' || status === 'renamed') && hunks.length > 0)
    .filter(file => isAuthored(file) && file.mode.startsWith('100'))
    .slice(0, FILES_OPENED)
}

/** The definition right below a comment. */
function documented({ path, lines }: FileWithText, { start, added }: Hunk): string | undefined {
  const below = withoutComments(path, lines?.slice(start + added.length - 1, start + added.length + 30) ?? [])
  return namedDefinition(path, below.find(line => line.trim() !== '') ?? '')?.name
}

function commentFacts(file: FileWithText): Fact[] {
  const names = unique(file.hunks.map(hunk => documented(file, hunk) ?? enclosing(file, hunk)?.name))
  const place = (names.length === 1 && names[0]) || fileName(file.path)
  const edit = proseEdit(file.hunks)
  if (edit) return [{ ...edit, detail: `in a comment on ${place}`, weight: 2.5 }]
  if (file.deleted === 0) return [{ verb: 'document', thing: place, noun: 'functions', weight: 2.5 }]
  return [{ verb: file.added === 0 ? 'remove' : 'update', thing: `the comments on ${place}`, weight: 2 }]
}

/** The start of a file's change, which bounds the work on a huge one. */
function editedPart(file: FileChange, text: string | undefined): FileWithText {
  const hunks: Hunk[] = []
  let room = LINES_READ
  for (const hunk of file.hunks.slice(0, HUNKS_READ)) {
    if (room <= 0) break
    hunks.push({ ...hunk, added: hunk.added.slice(0, room), removed: hunk.removed.slice(0, room) })
    room -= Math.max(hunk.added.length, hunk.removed.length)
  }
  return { ...file, hunks, lines: text?.split(/\r?\n/) ?? null }
}

function contentFacts(whole: FileChange, file: FileWithText, moved: ReadonlySet<string>): Fact[] {
  const extension = extensionOf(file.path)
  const hasText = file.status !== 'deleted' && file.mode.startsWith('100')
  if (!hasText || file.kind === 'generated' || file.kind === 'asset') return []
  if (file.kind === 'lockfile') return dependencyFacts(file)
  if (isReformatted(whole))
    return [{ verb: 'reformat', thing: fileName(file.path), noun: 'files', weight: 1.5 }]
  if (isReleaseNote(file) && file.kind === 'docs')
    return [...changelogFacts(file), { verb: 'update', thing: 'the changelog', weight: 0.4 }]
  const dependencies = dependencyFacts(file)
  if (PROSE.test(extension) && file.kind !== 'build' && dependencies.length === 0) return proseFacts(file)
  if (isCommentsOnly(whole)) return commentFacts(file)
  if (file.kind === 'test' && !SETTINGS.test(extension)) return testFacts(file)
  if (SETTINGS.test(extension)) {
    const named = new Set(dependencies.map(({ thing }) => thing))
    const settings = settingFacts(file).filter(({ thing }) => !named.has(thing.split(' ', 1).join()))
    return [...dependencies, ...settings]
  }
  if (dependencies.length > 0) return dependencies
  const tests = inlineTests(file)
  const definitions = definitionFacts(file, moved).filter(
    ({ thing }) => !COMMON_NAME.test(thing) && !tests.includes(thing),
  )
  if (file.status === 'added') return definitions
  const edits = editFacts(file)
  // A renamed definition would otherwise also read as one added and one removed.
  const renamed = edits.flatMap(({ verb, thing }) => (verb === 'rename' ? thing.split(' to ') : []))
  return [
    ...optionFacts(file),
    ...definitions.filter(({ thing }) => !renamed.includes(thing)),
    ...edits.filter(({ thing, detail }) => !tests.some(test => test === thing || detail === `in ${test}`)),
    ...intentFacts(file),
    ...importFacts(file),
  ]
}

/** Everything that the diff shows. `texts` has the new text of the files that `filesToOpen` names. */
export function collectFacts(
  change: Change,
  texts: ReadonlyMap<string, string>,
  definitions?: DefinitionsByPath,
): FileFact[] {
  const files = filesToRead(change).map(file => ({
    file,
    edited: { ...editedPart(file, texts.get(file.path)), definitions: definitions?.get(file.path) },
  }))
  const moved = movedDefinitions(files.flatMap(({ edited }) => (edited.kind === 'source' ? [edited] : [])))
  const all = files.flatMap(({ file, edited }) => {
    const facts = [...fileFacts(file), ...contentFacts(file, edited, moved)]
    const verb = isAuthored(file) ? 'update' : 'regenerate'
    const role = roleOf(file)
    return (facts.length > 0 ? facts : [{ verb, thing: fileName(file.path), noun: 'files', weight: 1 }]).map(
      fact => ({ ...fact, file, role }),
    )
  })
  // A lockfile or a generated file is mentioned only if nothing else changed.
  const authored = all.filter(({ file }) => isAuthored(file))
  return authored.length > 0 ? authored : all
}

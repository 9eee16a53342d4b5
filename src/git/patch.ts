import { StringDecoder } from 'node:string_decoder'
import type { FileChange, FileKind, Hunk } from '../model/change.js'
import { LIMITS } from '../util/limits.js'
import { detach } from '../util/text.js'

export interface ParsedDiff {
  /** Null for a diff that is not a commit's. */
  hash: string | null
  files: FileChange[]
}

const STATUSES: Readonly<Record<string, FileChange['status']>> = { A: 'added', D: 'deleted', R: 'renamed' }
const code = (character: string): number => character.charCodeAt(0)
const PLUS = code('+')
const MINUS = code('-')
const AT = code('@')
const COLON = code(':')
const BACKSLASH = code('\\')
const RETURN = code('\r')
const ZERO = code('0')
/** Shared by every hunk that has no lines on one side. */
const NO_LINES: string[] = []
const COMMIT_ID = /[0-9a-f]{40,64}\0/y
/** What keeping a line costs beyond its characters, so that a flood of empty lines meets the limit too. */
const LINE_COST = 16

// eslint-disable-next-line no-control-regex -- git quotes a path that has one of these
const QUOTED_BY_GIT = /["\\\u0000-\u001f\u007f]/

function isHeadingOf(line: string, { path, oldPath }: FileChange): boolean {
  if (line === `diff --git a/${oldPath ?? path} b/${path}` || line === `diff --combined ${path}`) return true
  return line.includes('"') && QUOTED_BY_GIT.test(path + (oldPath ?? ''))
}

/**
 * Parses the output of git's diff plumbing under `--raw -z`, with or without `-p -U0`, in chunks of any size.
 * Paths come from the raw records, which need no unquoting. Patches follow in the same order,
 * and are expected under `core.quotePath=false`.
 */
export class DiffParser {
  private readonly decoder = new StringDecoder()
  private readonly known = new Map<string, { path: string; kind: FileKind }>()
  private text = ''
  private done: ParsedDiff[] = []
  private current: ParsedDiff | null = null
  private inPatch = false
  /** How many more characters of this diff's lines are kept. */
  private room = 0
  /** The file for each patch section to come, last first. */
  private sections: FileChange[] = []
  private sectionLine = ''
  private file: FileChange | undefined
  private hunk: (Hunk & { added: string[]; removed: string[] }) | undefined
  /** A merge's patch has one column of marks for each parent. */
  private columns = 1
  private lineNumber = 0

  constructor(private readonly kindOf: (path: string) => FileKind) {}

  /** Takes more output, and returns the diffs that are now whole. */
  push(chunk: Buffer): ParsedDiff[] {
    const more = this.decoder.write(chunk)
    this.text += more
    if (more.includes('\n') || more.includes('\0')) this.consume()
    return this.done.splice(0)
  }

  end(): ParsedDiff[] {
    if (this.current) this.done.push(this.current)
    return this.done.splice(0)
  }

  private consume(): void {
    const { text } = this
    let at = 0
    for (let next = 0; next >= 0 && at < text.length;) {
      next = this.inPatch ? this.patchLine(text, at) : this.record(text, at)
      if (next >= 0) at = next
    }
    this.text = text.slice(at)
  }

  private begin(hash: string | null): ParsedDiff {
    if (this.current) this.done.push(this.current)
    this.inPatch = false
    this.room = LIMITS.diffCharacters
    this.sectionLine = ''
    this.file = this.hunk = undefined
    return (this.current = { hash, files: [] })
  }

  /** Reads a commit id, a raw record or the empty field before the patch. Returns -1 if it is not all here yet. */
  private record(text: string, at: number): number {
    const end = text.indexOf('\0', at)
    if (end < 0) return -1
    if (end === at) {
      this.inPatch = true
      this.sections = this.current?.files.toReversed() ?? []
      return end + 1
    }
    if (text.charCodeAt(at) !== COLON) {
      this.begin(detach(text.slice(at, end)))
      return end + 1
    }
    const fields = text.slice(at, end).split(' ')
    const sides = (fields.length - 1) / 2
    const letters = fields.at(-1) ?? ''
    const letter = sides === 2 ? letters.charAt(0) : /^(?:A+|D+)$/.test(letters) ? letters.charAt(0) : 'M'
    const firstEnd = text.indexOf('\0', end + 1)
    const lastEnd = letter === 'R' && firstEnd >= 0 ? text.indexOf('\0', firstEnd + 1) : firstEnd
    if (lastEnd < 0) return -1
    // An unmerged path has no contents to compare.
    if (letter === 'U') return lastEnd + 1
    const { path, kind } = this.describe(text.slice(letter === 'R' ? firstEnd + 1 : end + 1, lastEnd))
    const { files } = this.current ?? this.begin(null)
    files.push({
      path,
      oldPath: letter === 'R' ? this.describe(text.slice(end + 1, firstEnd)).path : null,
      status: STATUSES[letter] ?? 'modified',
      kind,
      mode: fields[sides - 1] ?? '',
      oldMode: fields[0]?.slice(-6) ?? '',
      blob: fields.at(-2) ?? '',
      oldBlob: fields[sides] ?? '',
      binary: false,
      added: 0,
      deleted: 0,
      hunks: [],
      cut: false,
      bytes: null,
      oldBytes: null,
    })
    return lastEnd + 1
  }

  private describe(slice: string): { path: string; kind: FileKind } {
    let known = this.known.get(slice)
    if (!known) {
      const path = detach(slice)
      this.known.set(path, (known = { path, kind: this.kindOf(path) }))
    }
    return known
  }

  private patchLine(text: string, at: number): number {
    const first = text.charCodeAt(at)
    if (first !== PLUS && first !== MINUS && first !== AT) {
      COMMIT_ID.lastIndex = at
      if (COMMIT_ID.test(text)) return this.record(text, at)
    }
    const end = text.indexOf('\n', at)
    if (end < 0) return -1
    if (first === AT) this.startHunk(text, at, end)
    else if (first !== PLUS && first !== MINUS && text.startsWith('diff --', at))
      this.startSection(text.slice(at, end))
    else if (this.hunk && first !== BACKSLASH) this.changedLine(text, at, end)
    else if (this.file && text.startsWith('Binary files ', at)) this.file.binary = true
    return end + 1
  }

  private startSection(line: string): void {
    this.hunk = undefined
    // A file that becomes a link, or the reverse, has two sections under one heading.
    if (line === this.sectionLine) return
    this.sectionLine = line
    // A file in the work tree that was only touched has a record and no section.
    do this.file = this.sections.pop()
    while (this.file && !isHeadingOf(line, this.file))
  }

  /** Reads `@@ -4,2 +5,3 @@ heading`, with one more `@` and one more old range for each further parent. */
  private startHunk(text: string, at: number, end: number): void {
    let next = at
    while (text.charCodeAt(next) === AT) next++
    const marks = next - at
    while (next < end && text.charCodeAt(next) !== PLUS) next++
    let start = 0
    for (let digit = 0; digit >= 0 && digit <= 9 && next < end; digit = text.charCodeAt(++next) - ZERO)
      start = start * 10 + digit
    while (next < end && text.charCodeAt(next) !== AT) next++
    this.columns = Math.max(1, marks - 1)
    this.lineNumber = start
    this.hunk = {
      heading: text.slice(Math.min(end, next + marks + 1), end),
      start,
      added: NO_LINES,
      removed: NO_LINES,
    }
  }

  private changedLine(text: string, at: number, end: number): void {
    const { file, hunk, columns } = this
    if (!file || !hunk) return
    const mark = text.charCodeAt(at)
    if ((mark !== PLUS && mark !== MINUS) || (columns > 1 && text.slice(at, at + columns).includes(' '))) {
      // In a merge, a line that some parent already has is not new, so the lines after it start another hunk.
      if (!text.slice(at, at + columns).includes('-'))
        this.hunk = { heading: hunk.heading, start: ++this.lineNumber, added: NO_LINES, removed: NO_LINES }
      return
    }
    if (mark === PLUS) {
      file.added++
      this.lineNumber++
    } else file.deleted++
    this.room -= end - at + LINE_COST
    if (this.room < 0) {
      file.cut = true
      return
    }
    if (hunk.added.length + hunk.removed.length === 0) file.hunks.push(hunk)
    const line = text.slice(at + columns, text.charCodeAt(end - 1) === RETURN ? end - 1 : end)
    // Most hunks have one line on a side, and a first `push` would reserve room for seventeen.
    const lines = mark === PLUS ? hunk.added : hunk.removed
    if (lines !== NO_LINES) lines.push(line)
    else if (mark === PLUS) hunk.added = [line]
    else hunk.removed = [line]
  }
}

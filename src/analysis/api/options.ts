import type { Change, FileChange, Hunk, Project } from '../../model/change.js'
import { isRecord, memoize } from '../../util/values.js'
import { withoutComments } from '../../languages/code.js'
import { packageOf } from '../../workspace/package-of.js'
import { joinPath } from '../../util/paths.js'
import { anyOf, regex } from '../../util/regex.js'
import { isProduct } from '../diff/logic.js'
import { type CodeLine, codeLines, isPrivate, type Removal, removals } from './removal.js'

const MAY_DEFINE_FLAG = /ption\(|--[a-z]|[fF]lags?[.(]|long\b|type: ["']/
/** The opening quote of a long flag, with the short flag that may stand before or after it. */
const SHORT_FLAG = /(?:["']-\w["'],\s{1,40})?["'`](?:-\w[, |]{1,3})?/
const GO_FLAG_SET = /\bflags?|Flags\(\)/
/** How commander, yargs, argparse, click, OptionParser, Go's flag, cobra and clap define an option, and how a program looks for one by itself. */
const FLAG = new RegExp(
  anyOf(
    regex`(?:[oO]ption|add_argument|\.on)\(\s{0,40}${SHORT_FLAG}--([a-z][\w-]*)`,
    /\.option\(\s{0,40}["']([a-z][\w-]+)["'], \{/,
    regex`${GO_FLAG_SET}\.(?:String|Bool|U?[iI]nt|Float|Duration)\w*\((?:&[\w.]+, )?"([\w-]+)", `,
    /(?:\bcase |(?:argv|args)\.includes\(|\barg ===? )["']--([a-z][\w-]*)["']/,
    /(?:\.long\(|\blong = )"([\w-]+)"/,
  ),
  'g',
)

/** In a call that is spread over lines, the flag may be all that changes. */
const BARE_FLAG = /^[ \t]+(?:["']-\w["'], )?["'](?:-\w, )?--([a-z][\w-]*)(?: [<[][\w.]+[>\]])?["'][,)]$/gm
/** An entry in the options of Node's `parseArgs` or of meow. */
const FLAG_ENTRY = /^\s{1,12}["']?([a-z][\w-]*)["']?: \{\s{1,20}type: ["'](?:boolean|string|number)/gm
const TAKES_ENTRIES = /\b(?:parseArgs|meow)\(/
const BUILDS_PARSER = /parser|parse_arg|^program\b/i

function namesMatched(code: string, patterns: readonly (RegExp | false)[]): string[] {
  return patterns.flatMap(pattern =>
    pattern ? Array.from(code.matchAll(pattern), match => match.slice(1).join('')) : [],
  )
}

/** The long flag that a line seems to define, as in `--force`. */
export function flagOn(line: string): string | undefined {
  const [name] = MAY_DEFINE_FLAG.test(line) ? namesMatched(line, [FLAG, BARE_FLAG]) : []
  return name && `--${name}`
}

const mayHaveFlags = ({ removed }: Hunk): boolean => removed.some(line => MAY_DEFINE_FLAG.test(line))

function flagsIn(path: string, { heading, removed }: Hunk): string[] {
  const code = withoutComments(path, removed).join('\n')
  const patterns = [FLAG, BUILDS_PARSER.test(heading) && BARE_FLAG, TAKES_ENTRIES.test(heading) && FLAG_ENTRY]
  return namesMatched(code, patterns)
}

const simplified = (flag: string): string =>
  flag
    .replace(/^(?:--)?(?:no-)?/, '')
    .replace(/[-_]/g, '')
    .toLowerCase()

/** Every word that the change writes into source. A flag that is among them has moved or is still handled. */
const writtenWords = memoize(({ files }: Change) => {
  const lines = files.filter(({ kind }) => kind === 'source').flatMap(file => codeLines(file, 'added'))
  return new Set(
    lines
      .flatMap(({ text }) => text.match(/(?<=--|["'])[\w-]+|(?<=^\s{0,40}(?:pub )?)[\w-]+(?=:)/g) ?? [])
      .map(simplified),
  )
})

function isInCommand(path: string, project: Project): boolean {
  const owner = packageOf(path, project)
  return owner ? !isPrivate(owner) && Boolean(owner.manifest.bin) : /\b(?:bin|cli)\b/.test(path)
}

/** The long options that a command line no longer defines. */
function removedFlags(file: FileChange, project: Project, change: Change): Removal[] {
  if (/\.[cm]?[jt]sx?$/.test(file.path) && !isInCommand(file.path, project)) return []
  return file.hunks.filter(mayHaveFlags).flatMap(hunk =>
    flagsIn(file.path, hunk)
      .filter(name => !writtenWords(change).has(simplified(name)))
      .map(name => ({
        what: 'the option',
        name: `--${name}`,
        file: file.path,
        line: Math.max(1, hunk.start),
      })),
  )
}

const ATTRIBUTE = /^(?:description|default|required|deprecationMessage|value)$/

function keysUnder(section: string, { text, within }: CodeLine): string[] {
  const [, indent = '', key] = /^( {1,4})["']?([\w-]+)["']?:(?: \{.*)?$/.exec(text) ?? []
  return key && within.startsWith(`${section}:`) && (indent.length < 3 || !ATTRIBUTE.test(key)) ? [key] : []
}

export const isActionManifest = ({ path }: FileChange): boolean => /(?:^|\/)action\.ya?ml$/.test(path)

/** The input that a line of an action's manifest declares. */
export const inputOn = (line: CodeLine): string | undefined => keysUnder('inputs', line)[0]

/** The inputs and outputs that an action's manifest loses. */
function removedFromAction(file: FileChange): Removal[] {
  const added = codeLines(file, 'added')
  return ['input', 'output'].flatMap(noun => {
    const keysIn = (line: CodeLine): string[] => keysUnder(`${noun}s`, line)
    // Where whole sections move, git's headings no longer tell which one a new line is in.
    const moved = added.some(({ text }) => /^\w+:$/.test(text))
    const kept = new Set(
      added
        .flatMap(line => keysIn(moved ? { ...line, within: `${noun}s:` } : line))
        .map(key => key.toLowerCase()),
    )
    return removals(file, `the ${noun}`, keysIn, name => kept.has(name.toLowerCase()))
  })
}

const keyOf = (line: string): string => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? ''
const ENTRY_KEY = /main|module|types|bin|import|require|default|node|browser/
const COMMAND_FILE = /(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)/
const COMMAND = regex`^\s*"(?!${ENTRY_KEY}")[\w-]+": ?"${COMMAND_FILE}"`

/** The commands that a package.json loses from its `bin`. */
function removedCommands(file: FileChange, project: Project): Removal[] {
  const owner = packageOf(file.path, project)
  if (!owner || isPrivate(owner) || file.path !== joinPath(owner.path, 'package.json')) return []
  const { bin } = owner.manifest
  const added = codeLines(file, 'added').map(({ text }) => keyOf(text))
  return removals(
    file,
    'the command',
    ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []),
    name => added.includes(name) || !isRecord(bin) || name in bin,
  )
}

/** The commands, their options, and the inputs and outputs of actions that a change takes away. */
export function removedOptions(change: Change, project: Project): Removal[] {
  // With some lines unread, a name that seems gone may have moved.
  if (change.files.some(({ cut }) => cut)) return []
  const found = change.files.flatMap(file => {
    if (file.deleted === 0) return []
    if (file.path.endsWith('package.json')) return removedCommands(file, project)
    if (!isProduct(file)) return []
    const isAction = isActionManifest(file) && file.status !== 'deleted'
    return isAction ? removedFromAction(file) : removedFlags(file, project, change)
  })
  return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()]
}

import type { FileSetting } from '../../model/release-config.js'
import { withinPatternLimit } from '../../util/pattern.js'
import { escapePattern } from '../../util/regex.js'
import { parseVersion } from '../prerelease.js'
import { keyMatcher } from './key-path.js'
import { isPlaceholder, WRITTEN_VERSION } from './spelling.js'
import { isAt, lineEndOf, rewriteValues, valuesIn, type Edit, type Format } from './values.js'

export const OWN_MARKER = 'gitwise:'
const PARTS = ['major', 'minor', 'patch'] as const
const LINE = /[^\r\n]+/g

export interface Versions {
  current: string | null
  next: string
}

/** Knowing the current version tells where a prerelease with words in it ends, and that `-linux` is none. */
function versionPattern({ current }: Versions): string {
  if (current === null) return WRITTEN_VERSION
  const known = String.raw`(?<!\d)(?<!\d\.)${escapePattern(current)}(?!\d|\.\d|(?:a|b|rc|\.?dev)\d|-(?:alpha|beta|rc|dev|SNAPSHOT))`
  return `(?:${known}|${WRITTEN_VERSION})`
}

function withVersion(text: string, versions: Versions): string {
  return text.replace(new RegExp(versionPattern(versions)), old => (isPlaceholder(old) ? old : versions.next))
}

/** `MARKERversion` marks its line, and `MARKERstart-version` those up to `MARKERend`. So do `major`, `minor` and `patch`. */
function editMarked(marker: string, versions: Versions): Edit {
  const mark = new RegExp(`${escapePattern(marker)}(?:end|(start-)?(version|${PARTS.join('|')}))\\b`)
  return text => {
    let block: string | undefined
    return text.replace(LINE, line => {
      const [found, starts, named] = mark.exec(line) ?? []
      if (found && (starts ?? !named)) {
        block = named
        return line
      }
      const what = named ?? block
      const part = PARTS.find(name => name === what)
      if (part) return line.replace(/(?<![\d.])\d+\b/, String(parseVersion(versions.next)?.[part]))
      return what ? withVersion(line, versions) : line
    })
  }
}

function editLines(pattern: string, { current, next }: Versions): Edit {
  if (current === null) return text => text
  const old = new RegExp(String.raw`(?<!\d)(?<!\d\.)${escapePattern(current)}(?!\.?\d)`, 'g')
  const wanted = new RegExp(pattern)
  return text =>
    withinPatternLimit(pattern, () =>
      text.replace(LINE, line => (wanted.test(line) ? line.replace(old, next) : line)),
    )
}

function editAfter(pattern: string, versions: Versions): Edit {
  const wanted = new RegExp(`(?<=${pattern})${versionPattern(versions)}`, 'gm')
  return text =>
    withinPatternLimit(pattern, () => text.replace(wanted, old => (isPlaceholder(old) ? old : versions.next)))
}

/** Adds the last key of a flat JSON object, laid out like the one before it. */
function withNewKey(text: string, key: string, value: string): string {
  const end = text.slice(0, text.lastIndexOf('}')).trimEnd().length
  const pair = `${JSON.stringify(key)}: ${JSON.stringify(value)}`
  if (text[end - 1] === '{')
    return `${text.slice(0, end)}${lineEndOf(text)}  ${pair}${lineEndOf(text)}${text.slice(end).trimStart()}`
  return `${text.slice(0, end)},${/\{(\s*)/.exec(text)?.[1] ?? ''}${pair}${text.slice(end)}`
}

function editEntry(key: string, versions: Versions): Edit {
  const rewrite = rewriteValues('json', ({ path }) => (isAt(path, key) ? versions.next : undefined))
  return async text =>
    (await valuesIn(text, 'json')).some(({ path }) => isAt(path, key))
      ? rewrite(text)
      : withNewKey(text, key, versions.next)
}

function formatOf(file: string, text: string): Format {
  if (file.endsWith('.toml') || /^\s*\[\[package\]\]/m.test(text)) return 'toml'
  if (/\.ya?ml$/.test(file)) return 'yaml'
  return /^\s*</.test(text) ? 'xml' : /\.jsonc?$/.test(file) ? 'json' : 'yaml'
}

function editKey(key: string, file: string, versions: Versions): Edit {
  const matches = keyMatcher(key)
  return text =>
    rewriteValues(formatOf(file, text), (value, at) =>
      matches?.(value.path, at) ? withVersion(value.text, versions) : undefined,
    )(text)
}

/** The edit that an entry of `release.files` asks for in one of its files. */
export function editFile(
  { key, entry, lines, after, marker }: FileSetting,
  file: string,
  versions: Versions,
): Edit {
  if (key !== undefined) return editKey(key, file, versions)
  if (entry !== undefined) return editEntry(entry, versions)
  if (lines !== undefined) return editLines(lines, versions)
  return after === undefined ? editMarked(marker ?? OWN_MARKER, versions) : editAfter(after, versions)
}

// Builds long regular expressions from named parts. A part's own flags are ignored.

export type Part = RegExp | string

export const sourceOf = (part: Part): string => (typeof part === 'string' ? part : `(?:${part.source})`)

/** A group that matches any of the parts. They are tried in order. */
export const anyOf = (...parts: Part[]): string => `(?:${parts.map(sourceOf).join('|')})`

/**
 * A group that matches any word of a list, in which white space separates the words.
 * A dot stands for itself. Other syntax works as usual, as in `tests?`.
 */
export const anyWord = (list: string): string => anyOf(...list.trim().replaceAll('.', '\\.').split(/\s+/))

/** As `regex`, with flags. */
export function regexWith(flags: string): (text: TemplateStringsArray, ...parts: Part[]) => RegExp {
  return (text, ...parts) => new RegExp(String.raw(text, ...parts.map(sourceOf)), flags)
}

/** A template tag: write a pattern as between slashes, and put its parts in `${}`. */
export const regex = regexWith('')

/** A pattern's source that matches exactly this text. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** Whether this is the text of a regular expression, as a setting takes it. */
export function isPatternSource(source: unknown): source is string {
  try {
    return typeof source === 'string' && Boolean(new RegExp(source))
  } catch {
    return false
  }
}

/** Matches a text that is one word of the list, and nothing more. */
export const exactWord = (list: string, flags = ''): RegExp => regexWith(flags)`^${anyWord(list)}$`

/** Matches the path of a file that has one of these names. */
export const fileNamed = (list: string, flags = ''): RegExp => regexWith(flags)`(?:^|\/)${anyWord(list)}$`

/** Matches a path that leads through a folder with one of these names. */
export const inFolder = (list: string): RegExp => regex`(?:^|\/)${anyWord(list)}\/`

const GROUP_OPENING = /\((?:\?<\w+>|\?<?[:=!])?/
const ATOM = /\\[pPu]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^]/
const REPETITION = /[?*+]|\{[\d,]+\}/

/** A pattern's source in pieces. Each captures a group's opening, or else an atom (`)` is one) and its repetition. */
export const tokensOf = (source: string): IterableIterator<RegExpExecArray> =>
  source.matchAll(regexWith('g')`(${GROUP_OPENING})|(${ATOM})(${REPETITION})?\??`)

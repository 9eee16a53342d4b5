const KEYWORDS =
  'function\\*?|class|interface|type|enum|struct|trait|union|module|namespace|object|record|def|defp|fn|fun|func|sub|const|let|var|val|static|define'
const LONGEST_LINE = 400
/** What goes on at the indentation of the line that began a definition. */
const GOES_ON = /^(?:[)\]}>{]|end\b)/
const OPENS = /[({[:,<]$|=>?$/

const escaped = (name: string): string => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

export function mentionOf(name: string): RegExp {
  return new RegExp(String.raw`(?<![\w$])${escaped(name)}(?![\w$])`)
}

/** How much a line looks like the definition of `name`: 0 is not at all. */
export function definitionRank(name: string): (line: string) => number {
  const word = String.raw`${escaped(name)}(?![\w$])`
  const declared = new RegExp(
    String.raw`^[\s#]*(?:[a-z]+(?:\(\w+\))? )*(?:${KEYWORDS}) (?:\([^()]*\) |self\.)?${word}(?!,|$| as )`,
  )
  const bare = new RegExp(String.raw`^\s*(?:def|class|module) (?:self\.)?${word}$`)
  const method = new RegExp(
    String.raw`^\s*(?!(?:return|await|new|if|else|throw|yield|while)\b)(?:[\w<>[\]*:]+ +)*\*?${word} ?(?:<[^()]*>)?\([^()]*\)[^()=;]*\{$`,
  )
  const assigned = new RegExp(
    String.raw`^(?:(?:module\.)?exports\.)?${word} ?(?::[^=]*)?=(?!=)|^\s*${word}(?::| =) (?:async )?(?:function\b|\([^()]*\) =>)`,
  )
  return whole => {
    const line = whole.trimEnd()
    if (line.length > LONGEST_LINE || /^\s*import\b|\brequire\(|\bawait import\(/.test(line)) return 0
    if (declared.test(line) || bare.test(line))
      return /^\s/.test(line) ? 2 : /^(?:export|pub)/.test(line) ? 4 : 3
    return method.test(line) || assigned.test(line) ? 1 : 0
  }
}

const depthOf = (line: string): number => line.length - line.trimStart().length

/** The last line of the definition that begins at `first`, going by indentation. Both count from 1. */
export function endOfDefinition(lines: readonly string[], first: number): number {
  const depth = depthOf(lines[first - 1] ?? '')
  let last = first
  for (let at = first; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const text = line.trim()
    if (text === '') continue
    if (depthOf(line) < depth || (depthOf(line) === depth && !GOES_ON.test(text))) break
    last = at + 1
    if (depthOf(line) === depth && !OPENS.test(text) && !text.startsWith(')')) break
  }
  return last
}

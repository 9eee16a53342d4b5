/** Where a statement stands in a text, without the comments around it. */
export interface Statement {
  start: number
  end: number
  line: number
  /** Where its last outermost bracket opens, which for a function is its body. */
  lastOpening: number
  /** Where the statement before it ends. */
  previousEnd: number
}

// Characters are compared by their codes, because this loop reads megabytes of generated code for each commit.
const [NEWLINE, SPACE, SEMICOLON, SLASH, STAR, BACKSLASH] = [10, 32, 59, 47, 42, 92]
const [DOUBLE_QUOTE, SINGLE_QUOTE, BACKTICK] = [34, 39, 96]
const BYTE_ORDER_MARK = 0xfeff
const isOpening = (code: number): boolean => code === 40 || code === 91 || code === 123
const isClosing = (code: number): boolean => code === 41 || code === 93 || code === 125
/** After one of these, a statement goes on in the next line. */
const OPERATORS = '+-*/%&|^<>=!,.:~'

/** Inside brackets, only these matter. */
const IS_SPECIAL = Uint8Array.from({ length: 128 }, (_, code) =>
  Number('()[]{}"\'`/'.includes(String.fromCharCode(code))),
)

function nextSpecial(text: string, from: number): number {
  let at = from
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < 128 && IS_SPECIAL[code] === 1) break
  }
  return at
}

function endOfString(text: string, start: number): number {
  const quote = text.charCodeAt(start)
  if (quote === BACKTICK) return text.indexOf('`', start + 1)
  for (let at = start + 1; at < text.length && text.charCodeAt(at) !== NEWLINE; at++) {
    if (text.charCodeAt(at) === quote) return at
    if (text.charCodeAt(at) === BACKSLASH) at++
  }
  return -1
}

/** The position of a comment's last character. */
function endOfComment(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === SLASH) return (text.indexOf('\n', start) + 1 || text.length + 1) - 2
  return text.indexOf('*/', start + 2) + 1 || -1
}

/** Cuts Go source into its outermost statements. It throws where a bracket, a string or a comment is left open. */
export function statementsOf(text: string, firstLine = 1): Statement[] {
  const statements: Statement[] = []
  let [start, end, lastOpening, previousEnd, depth] = [-1, 0, 0, 0, 0]
  let [line, nextNewline] = [firstLine, text.indexOf('\n')]
  const finish = (): void => {
    if (start < 0) return
    for (; nextNewline >= 0 && nextNewline < start; line++) nextNewline = text.indexOf('\n', nextNewline + 1)
    statements.push({ start, end, line, lastOpening, previousEnd })
    previousEnd = end
    start = -1
  }
  for (let at = 0; at < text.length; at = depth > 0 ? nextSpecial(text, at + 1) : at + 1) {
    const code = text.charCodeAt(at)
    if (code <= SPACE || code === BYTE_ORDER_MARK) {
      if (code === NEWLINE && !OPERATORS.includes(text.charAt(end - 1))) finish()
    } else if (code === SEMICOLON) finish()
    else if (code === SLASH && [SLASH, STAR].includes(text.charCodeAt(at + 1))) at = endOfComment(text, at)
    else {
      if (start < 0) start = at
      if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE || code === BACKTICK) at = endOfString(text, at)
      else if (isClosing(code)) depth--
      else if (isOpening(code) && depth++ === 0) lastOpening = at
      end = at + 1
    }
    if (at < 0 || depth < 0) throw new SyntaxError('A string or a comment is open, or a bracket is stray')
  }
  if (depth > 0) throw new SyntaxError('A bracket is open')
  finish()
  return statements
}

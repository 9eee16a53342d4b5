const CLASSES: Readonly<Record<string, string>> = { '\\d': '[0-9]', '\\w': '[[:word:]]', '.': '?' }
const ANY_TEXT = '*?(/**)'
/** A group's start, a class, an escape or one character, and then how often it may repeat. */
const TOKEN = /(\((?:\?:|\?P?<\w+>)?|\[(?:\\.|[^\]\\])+\]|\\.|.)([?*+]?)/gs

function atomOf(token: string): string | null {
  if (token.startsWith('[')) return token.replaceAll('\\d', '0-9').replaceAll('\\w', '[:word:]')
  if (/^(?:\\[a-z\d]|[{}?*+^$])$/i.test(token)) return CLASSES[token] ?? null
  return CLASSES[token] ?? token.replace(/^\\(?=[^?*+@!()[\]{}|\\])/, '')
}

/** One of the choices at a pattern's top level. Without a `$`, anything may follow it. */
function finished(choice: string): string {
  if (choice.endsWith('$')) return choice.slice(0, -1)
  return choice.endsWith(ANY_TEXT) ? choice : choice + ANY_TEXT
}

/**
 * The glob for the names whose start a regular expression matches, or null where it uses more than choices, classes
 * and plain repetition. `slashes: false` is for words that hold no slash.
 */
export function globOf(regex: string, { slashes = true } = {}): string | null {
  const groups: string[][] = []
  let choices = ['']
  for (const [, token = '', repeat = ''] of regex.matchAll(TOKEN)) {
    let part: string | null = ''
    if (token.startsWith('(')) {
      if (repeat) return null
      groups.push(choices)
      choices = ['']
    } else if (token === '|') choices.push('')
    else if (token === ')') {
      part = repeat || choices.length > 1 ? `${repeat || '@'}(${choices.join('|')})` : choices.join()
      choices = groups.pop() ?? []
    } else if (token === '.' && /[*+]/.test(repeat)) part = ANY_TEXT
    else if (token === '$') part = token
    else if (token !== '^') {
      const atom = atomOf(token)
      part = atom !== null && repeat ? `${repeat}(${atom})` : atom
    }
    if (part === null || choices.length === 0) return null
    choices.push((choices.pop() ?? '') + part)
  }
  const globs = choices.map(finished)
  const glob = globs.length > 1 ? `{${globs.join(',')}}` : globs.join()
  if (groups.length > 0 || glob.includes('$')) return null
  return !slashes
    ? glob.replaceAll(ANY_TEXT, '*')
    : glob === ANY_TEXT
      ? '**'
      : glob.replace(/\?\(\/\*\*\)$/, '/**')
}

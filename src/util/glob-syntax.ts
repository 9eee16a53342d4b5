import type { State } from './automaton.js'

// Turns globs into one automaton. Globs that start alike share their first states, so a text meets only
// the globs that it could still match, however many there are.

/** Groups that nest deeper are read as plain text, which keeps the recursion short. */
const DEEPEST_GROUP = 32
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')' }
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \t',
  digit: '0-9',
  lower: 'a-z',
  punct: '!-/:-@[-`{-~',
  space: ' \t-\r',
  upper: 'A-Z',
  word: 'a-zA-Z0-9_',
  xdigit: 'a-fA-F0-9',
}
const CLASS = String.raw`\[[!^]?(?:\[:\w{4,6}:\]|\\.|[^\\/])(?:\[:\w{4,6}:\]|\\.|[^\\/[\]]|\[(?!:)){0,200}\]`
/** An escape, a class, a range such as `{1..3}`, the start of a group, stars, or one character. */
const TOKEN = new RegExp(String.raw`\\.|${CLASS}|\{\w\.\.\w\}|[?*+@!]\(|\*+(?!\()|.`, 'gsu')

interface Group {
  opener: string
  choices: Part[][]
}
type Part = string | Group

/** The parts of a glob. A bracket without its partner, or with no choice inside, is plain text. */
function parse(glob: string): Part[] {
  const top: Part[] = []
  const open: Group[] = []
  const current = (): Part[] => open.at(-1)?.choices.at(-1) ?? top
  const isBrace = (group?: Group): boolean => group?.opener === '{'
  function addAsText(group: Group): void {
    current().push(...Array.from(group.opener))
    for (const [at, choice] of group.choices.entries())
      for (const part of at === 0 ? choice : [isBrace(group) ? ',' : '|', ...choice]) current().push(part)
  }
  for (const token of glob.match(TOKEN) ?? []) {
    const group = open.at(-1)
    if (/^(?:\{|[?*+@!]?\()$/.test(token) && open.length < DEEPEST_GROUP)
      open.push({ opener: token, choices: [[]] })
    else if (group && token === (isBrace(group) ? ',' : '|')) group.choices.push([])
    else if (group && token === CLOSERS[group.opener.slice(-1)]) {
      open.pop()
      const isText = group.opener.length === 1 && group.choices.length === 1
      if (isText) addAsText(group)
      current().push(isText ? token : group)
    } else current().push(token.replace(/^\*{3,}$/, '**').replace(/^\{(\w)\.\.(\w)\}$/, '[$1-$2]'))
  }
  for (let group = open.pop(); group; group = open.pop()) addAsText(group)
  return top
}

/** The test for a class such as `[a-z]`, `[!0-9]` or `[[:digit:]]`. */
function classTest(written: string): (character: string) => boolean {
  const isNegated = /^\[[!^]./s.test(written.slice(0, -1))
  const members = written
    .slice(isNegated ? 2 : 1, -1)
    .replace(/\[:(\w+):\]/g, (_, name: string) => POSIX_CLASSES[name] ?? '')
  const ranges = [...members.matchAll(/\\?(.)(?:-\\?(.))?/gsu)]
  return character =>
    character !== '/' &&
    ranges.some(([, low = '', high = low]) => character >= low && character <= high) !== isNegated
}

const inName = (character: string): boolean => character !== '/'
const anything = (): boolean => true

function link(from: State, to: State = {}): State {
  ;(from.free ??= []).push(to)
  return to
}

function afterTest(from: State, test: (character: string) => boolean, to: State = {}): State {
  ;(from.byTest ??= []).push([test, to])
  return to
}

function afterText(from: State, text: string): State {
  return Array.from(text).reduce((state, character) => {
    const next = state.byCharacter?.get(character) ?? {}
    ;(state.byCharacter ??= new Map()).set(character, next)
    return next
  }, from)
}

function afterAnyNumberOf(from: State, test: (character: string) => boolean): State {
  const loop = link(from)
  return afterTest(loop, test, loop)
}

/** Each wildcard, as a function from the state before it to the state after it. */
const WILDCARDS = new Map<string, (from: State) => State>([
  ['?', from => afterTest(from, inName)],
  ['*', from => afterAnyNumberOf(from, inName)],
  ['**', from => afterAnyNumberOf(from, anything)],
  ['**/', from => link(afterText(afterAnyNumberOf(from, anything), '/'), link(from))],
  ['/**', from => link(afterAnyNumberOf(afterText(from, '/'), anything), link(from))],
])
/** The states after the wildcards and classes that follow a state, so that later globs share them. */
const shared = new WeakMap<State, Map<string, State>>()

function afterToken(from: State, token: string): State {
  const isClass = token.length > 2 && token.startsWith('[')
  const wildcard = WILDCARDS.get(token)
  if (!isClass && !wildcard) return afterText(from, token.replace(/^\\(?=.)/s, ''))
  const known = shared.get(from) ?? new Map<string, State>()
  // A class also matches its own spelling, for folders such as `app/[id]`.
  const to =
    known.get(token) ?? wildcard?.(from) ?? link(afterText(from, token), afterTest(from, classTest(token)))
  shared.set(from, known.set(token, to))
  return to
}

function afterGroup(from: State, { opener, choices }: Group): State {
  const [start, end, next]: [State, State, State] = [{}, {}, {}]
  for (const choice of choices) link(afterParts(start, choice), end)
  if (opener === '!(') {
    link(from, { unless: { start, end, next } })
    return next
  }
  link(from, start)
  if (opener === '?(' || opener === '*(') link(from, next)
  if (opener === '+(' || opener === '*(') link(end, start)
  return link(end, next)
}

/** Two stars cross folders only as a whole part of the path, or at its start, as in `**.md`. */
function afterParts(from: State, parts: readonly Part[]): State {
  let state = from
  for (let at = 0; at < parts.length; at++) {
    const [part = '', next, third = '/'] = parts.slice(at, at + 3)
    const joined = typeof part === 'string' && typeof next === 'string' ? part + next : ''
    if ((joined === '/**' && third === '/') || (joined === '**/' && at === 0)) {
      state = afterToken(state, joined)
      at++
    } else if (typeof part !== 'string') state = afterGroup(state, part)
    else state = afterToken(state, part === '**' && at > 0 ? '*' : part)
  }
  return state
}

/** Adds a glob to the automaton that begins at `start`. The result is the state that its matches end in. */
export function addGlob(start: State, glob: string): State {
  return afterParts(start, parse(glob.replace(/(?<=^|\/)(?:\*\*\/)+(?=\*\*(?:\/|$))/g, '')))
}

import { baseVerb } from '../../message/verbs.js'
import { stemOf } from '../../util/paths.js'
import { type Fact, fileName, type Phrase } from './fact.js'
import { bothSides, difference, type FileWithText, linesOf, parentLines, readable, without } from './lines.js'
import { splitCamelCase } from '../../util/words.js'

const TITLED =
  /^\s*(?:it|test|scenario|t\.Run)(?:\.\w+(?:\([^'"`]*\))?){0,2}[( ]\s*(['"`])((?:(?!\1).){4,150})\1/
const NAMED = /\b(?:def|fn|func|void|fun|function) (?:test_?|Test|(?=should|it_))(\w{4,})\(/
const SKIPPED =
  /\b(?:it|test|describe)\.(?:skip|todo)\(|\bx(?:it|describe)\(|@(?:Ignore|Disabled)\b|mark\.skip\b/
/** These open a test's name without saying what the code does. */
const EMPTY_VERB = /^(?:work|test|check|pass|match|run|build|import|export|return|default|log|request)$/
const FINITE_VERB = /\b(?:is|are|has|does|doesn't|should|shouldn't|must|can|cannot|will|works|fails)\b/
const INLINE_TEST = /#\[(?:\w+::)?test\]\s{1,40}(?:#\[.{1,100}\s{1,40})?(?:async )?fn (\w+)/g
const BEHAVIOUR_TYPES = ['feat', 'fix', 'security']

function titleOn(line: string): string | undefined {
  const [, identifier] = NAMED.exec(line) ?? []
  const name = identifier && splitCamelCase(identifier).replaceAll('_', ' ').toLowerCase()
  const title = (TITLED.exec(line)?.[2] ?? name)?.replace(/\(#\d+\)|\.$/g, '').trim()
  // A title with a placeholder is not whole.
  return title && !/\$\{|%[sdij]|\$\w/.test(title) ? title : undefined
}

/** "Handles X" and "should handle X" as the command "handle X". */
function asCommand(title: string): Phrase | undefined {
  const [, modal, not, word = '', thing = ''] =
    /^(?:it )?(should|does|must)?( ?not|n't)? ?([a-z]+) (\S+ .+)$/i.exec(title) ?? []
  const verb = baseVerb(word.toLowerCase())
  if (not && !/^(?:be|have)$/.test(word)) return { verb: 'do not', thing: `${word} ${thing}` }
  const [, actor, does = '', what] = /^(\S+) ([a-z]+s) (\S+ .+)$/.exec(title) ?? []
  const action = verb === undefined && modal === undefined ? baseVerb(does) : undefined
  if (action && !EMPTY_VERB.test(action)) return { verb: 'make', thing: `${actor} ${action} ${what}` }
  const isVerb = verb !== undefined && !EMPTY_VERB.test(verb) && (modal !== undefined || word.endsWith('s'))
  return isVerb ? { verb, thing } : undefined
}

/** A test's title as a subject, by whether it is a statement, a command or a topic. */
function asSubject(title: string): Phrase {
  const [first = ''] = title.toLowerCase().split(' ', 1)
  const verb = baseVerb(first)
  if (verb === first || first.startsWith('should')) return { verb: 'add', thing: `the "${title}" test` }
  if (first === 'it') return { verb: 'check', thing: `that ${title}` }
  if (FINITE_VERB.test(first) || (verb && first.endsWith('s')))
    return { verb: 'check', thing: `that it ${title}` }
  return FINITE_VERB.test(title) ? { verb: 'check', thing: `that ${title}` } : { verb: 'cover', thing: title }
}

function newTest(title: string): Fact[] {
  const command = asCommand(title)
  return [
    { ...asSubject(title), noun: 'cases', weight: 6 },
    // When the code changed too, a new test's title says what now works.
    ...(command ? [{ ...command, weight: 6, onlyFor: BEHAVIOUR_TYPES }] : []),
  ]
}

/** The functions that are tests in a source file, where Rust keeps them. */
export function inlineTests({ lines, hunks }: FileWithText): string[] {
  const text = (lines ?? linesOf(hunks, 'added')).join('\n')
  return Array.from(text.matchAll(INLINE_TEST), ([, name = '']) => name)
}

/** What a test file is about: `cart` for `cart.test.js`, `test_cart.py` and `CartTest.java`. */
function testedName(path: string): string {
  const name = stemOf(path).replace(/^test_|_(?:test|spec)$|(?<=[a-z])Tests?$/, '')
  return /^(?:index|main|tests?)$/.test(name) ? fileName(path) : name
}

/** The tests that were added, removed, changed or switched off. */
export function testFacts(file: FileWithText): Fact[] {
  const titles = (lines: string[]): string[] => lines.flatMap(line => titleOn(line) ?? [])
  const { gained, lost } = difference(side => titles(linesOf(file.hunks, side)))
  const tested = testedName(file.path)
  const count = gained.length > 1 ? `${gained.length} tests` : 'a test'
  const summary = { verb: 'add', thing: count, detail: `for ${tested}`, isSummary: true }
  const fresh =
    gained.length === 0
      ? []
      : [...gained.flatMap(newTest), { ...summary, weight: gained.length > 3 ? 6.5 : 5.5 }]
  if (file.status === 'added') return fresh

  const [skips, oldSkips] = bothSides(
    side => linesOf(file.hunks, side).filter(line => SKIPPED.test(line)).length,
  )
  const edited = file.hunks.flatMap(({ start, added: [line], removed: [old] }) => {
    const changed = line ?? old ?? ''
    return titles([...parentLines(file.lines ?? [], start, changed), ...readable([changed])]).slice(-1)
  })
  const [only, ...others] = without(edited, [...gained, ...lost])
  const verb = skips > oldSkips ? 'skip' : skips < oldSkips ? 'enable' : 'update'
  const named =
    only && others.length === 0
      ? [{ verb, thing: `the "${only}" test`, weight: verb === 'update' ? 3 : 6 }]
      : []
  const isSummary = fresh.length + lost.length + named.length > 0
  return [
    ...fresh,
    ...lost.map(title => ({ verb: 'remove', thing: `the "${title}" test`, noun: 'tests', weight: 4 })),
    ...named,
    { verb: 'update', thing: `the ${tested} tests`, weight: 1.5, isSummary },
  ]
}

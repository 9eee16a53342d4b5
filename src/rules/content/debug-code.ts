import { withoutComments, withoutStrings } from '../../languages/code.js'
import { isProduct } from '../../analysis/diff/logic.js'
import { extensionOf } from '../../languages/registry.js'
import type { Change, FileChange } from '../../model/change.js'
import type { Problem } from '../../model/report.js'
import { quote } from '../../util/text.js'
import { memoize } from '../../util/values.js'
import { defineRule } from '../rule.js'
import { anyWord, regex, regexWith } from '../../util/regex.js'
import { capped, isAllowed } from './lines.js'

const CANDIDATE = new RegExp(
  anyWord(String.raw`
    ebug [bB]reakpoint pdb set_trace pry irb dbg dump dd\( .only \bfit\b \bfdescribe\b
    [pP]rint [cC]onsole. puts spew`),
)
/** The cases of a lint rule are snippets of bad code. */
const LINTER_TEST = /^\w*[tT]ester\.run\(/
const JAVASCRIPT = /\.[cm]?[jt]sx?$/
/** Few and long words make for a much quicker search. */
const JAVASCRIPT_CANDIDATE = /debugger|console\./
const LONGEST_LINE = 300

/** Statements that stop or dump a program, and serve nothing else. */
const STATEMENTS: readonly (readonly [extensions: RegExp, statement: RegExp])[] = [
  [/^(?:[cm]?[jt]sx?|vue|svelte|astro|html)$/, /(?<=^\s*|[;{)] ?)debugger(?=;|\s*\}|\s*$)/],
  [/^py$/, /(?<=^\s*|[;:] ?)(?:breakpoint\(\)|(?:i?pdb|pudb)\.set_trace\(\))/],
  [/^(?:rb|erb|rake)$/, /\bbinding\.(?:pry|irb|break)\b|(?<=^\s*)(?:byebug|debugger)(?=$| if )/],
  [/^rs$/, /\bdbg!/],
  [/^php$/, /(?<=^\s*|[;{] ?|<\?php )(?:var_dump|dd|xdebug_break)(?=\()/],
  [/^go$/, /\bruntime\.Breakpoint\(\)|\bspew\.Dump\b/],
  [/^cs$/, /\bDebugger\.(?:Break|Launch)\(\)/],
  [/^exs?$/, /\bIEx\.pry\b|(?<=^\s*|\|> )dbg(?=\(|$)/],
]
const TEST_FUNCTION = anyWord('describe it test context suite')
/** It switches off every other test. */
const FOCUSED_TEST = regex`(?<=^\s*)(?:${TEST_FUNCTION}(?:\.\w+)?\.only(?=[(.])|f(?:it|describe)(?=\(""| ""))`
const PRINT = anyWord(`
  console.log console.debug print printf println!? puts fmt.Println fmt.Printf System.out.println
  System.err.println Console.WriteLine`)
const MARKER =
  /[-=>*#! ]{0,10}(?:(?:got |in )?here ?\d*!*|xxx+|asdf\w*|wtf\??|aaa+)(?:[:,]? ?(?:\\n)?["'`]|:)/
const DEBUG_LABEL = /(?:>>>+ ?)?debug(?: \w+)?[:"'`]/
/** Printing is often the program's job. It is a leftover when all that it prints first is a marker. */
const MARKER_PRINT = regexWith('i')`^\s*(${PRINT})[( ]f?["'\`](?:${MARKER}|${DEBUG_LABEL})`

/** A variable that is printed under its own name. */
const DUMP = /^\s*(console\.log|print)\((?:["'](\w+):? ?["'], \2|f["']\{\w+=\}["'])\);?$/

/** A line that the commit also takes out was only moved. */
const removedLines = memoize(
  ({ files }: Change) =>
    new Set(files.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed.map(line => line.trim())))),
)

function leftoverIn(code: string, file: FileChange): string | undefined {
  const { path, kind } = file
  const extension = extensionOf(path)
  const [, statement] = STATEMENTS.find(([extensions]) => extensions.test(extension)) ?? []
  const bare = withoutStrings(code)
  return (
    statement?.exec(bare)?.[0] ??
    (kind === 'test' ? FOCUSED_TEST.exec(bare)?.[0] : undefined) ??
    (MARKER_PRINT.exec(code) ?? (isProduct(file) ? DUMP.exec(code) : null))?.[1]
  )
}

function leftovers(file: FileChange, change: Change): Problem[] {
  if (
    (file.kind !== 'source' && file.kind !== 'test') ||
    /fixtures?_*\/|testdata\/|\.(?:snap|mdx?)$/.test(file.path)
  )
    return []
  const candidate = file.kind === 'source' && JAVASCRIPT.test(file.path) ? JAVASCRIPT_CANDIDATE : CANDIDATE
  const isCandidate = (line: string): boolean => line.length <= LONGEST_LINE && candidate.test(line)
  const hunks = file.hunks.filter(
    ({ heading, added }) => added.some(isCandidate) && !LINTER_TEST.test(heading),
  )
  return hunks.flatMap(({ start, added }) => {
    // A backtick that starts a line closes a string.
    let inTemplate = /^\s*`[,;)]/.test(added.find(line => line.includes('`')) ?? '')
    return withoutComments(file.path, added).flatMap((code, at) => {
      const line = added[at] ?? ''
      // Code inside a template string is data.
      const leftover = !inTemplate && isCandidate(code) ? leftoverIn(code, file) : undefined
      if (withoutStrings(code).includes('`')) inTemplate = !inTemplate
      const isMeant =
        isAllowed(line) || /eslint-disable|noqa|rubocop:disable/.test(line + (added[at - 1] ?? ''))
      if (!leftover || isMeant || removedLines(change).has(line.trim())) return []
      const message = `${quote(leftover)} at line ${start + at} of ${quote(file.path)} looks left over from debugging. Remove it, or put \`gitwise:allow\` in a comment on that line.`
      return [{ message, file: file.path, line: start + at }]
    })
  })
}

export const debugCode = defineRule({
  name: 'debug-code',
  on: 'content',
  needs: ['diff'],
  reason: 'A breakpoint stops the program for its users, and a focused test switches off all the others.',
  cure: 'Remove the statement. A `gitwise:allow` comment exempts a line that is meant to stay.',
  examples: {
    bad: {
      message: 'fix: count quantities',
      files: { 'src/total.js': 'debugger\nconst total = price * count\n' },
    },
    good: { message: 'fix: count quantities', files: { 'src/total.js': 'const total = price * count\n' } },
  },
  check: ({ change }) => capped(change?.files.flatMap(file => leftovers(file, change)) ?? [], 5),
})

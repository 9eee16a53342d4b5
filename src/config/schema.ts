import * as v from 'valibot'
import type { Option, Rule } from '../rules/rule.js'
import { nearest } from '../util/nearest.js'
import { groupBy } from '../util/values.js'
import { BUMPS, FORMS, LEVELS, LINT_TARGETS, MODES, PRESETS } from './choices.js'
import { releaseSchema } from './release/schema.js'
import {
  about,
  count,
  flag,
  formed,
  listOf,
  map,
  name,
  pattern,
  text,
  wholeItems,
  type Schema,
} from './schema-parts.js'

const limits = v.pipe(
  v.array(count, 'a list'),
  v.length(3, 'three numbers, such as `[10, 50, 200]`'),
  v.check(values => values.every((value, at) => value >= (values[at - 1] ?? 0)), 'in rising order'),
)

function optionSchema({ kind, choices, about: description }: Option): Schema {
  const byKind = {
    number: count,
    text,
    flag,
    list: listOf(name),
    pattern,
    patterns: wholeItems(pattern),
    any: v.unknown(),
  }
  return about(description, choices ? v.picklist(choices) : byKind[kind])
}

/** Where gitwise and commitlint each have a rule of one name, the options of both are allowed. */
function ruleSchema(rules: readonly Configurable[]): Schema {
  const level = v.picklist(LEVELS)
  const options = rules
    .toReversed()
    .flatMap(rule =>
      Object.entries(rule.options).map(([key, option]) => [key, optionSchema(option)] as const),
    )
  // A policy alone, as in `ai-attribution: forbid`, turns its rule on.
  const policies = rules.flatMap(rule => rule.options.policy?.choices ?? [])
  const words = ['a level (error, warning, notice or off)', ...policies.map(policy => `\`${policy}\``)]
  const expected = `${words.join(', ')}, or a map such as \`{ level: warning }\``
  return about(
    rules[0]?.reason ?? '',
    v.union([v.picklist([...LEVELS, ...policies]), map({ level, ...Object.fromEntries(options) })], expected),
  )
}

/** A misspelt group would silently release nothing. Groups with other names, such as `ticket`, are allowed. */
function namesItsParts(source: string): boolean {
  const names = [...source.matchAll(/\(\?<(\w+)>/g)].map(([, group = '']) => group)
  const parts = ['type', 'scope', 'breaking', 'subject']
  return names.includes('subject') && names.every(group => parts.includes(group) || !nearest(group, parts))
}

const headerPattern = v.pipe(
  pattern,
  v.check<string, string>(
    namesItsParts,
    'a pattern with the group `(?<subject>…)`, and any of `type`, `scope` and `breaking` spelt so',
  ),
)

const typeSetting = map({ tier: v.picklist([1, 2, 3]), bump: v.picklist(BUMPS) })

const customRule = map({
  level: v.picklist(LEVELS),
  in: v.picklist(['header', 'subject', 'body', 'trailers', 'author-email', 'branch']),
  require: pattern,
  forbid: pattern,
  message: name,
  types: listOf(formed(FORMS.type)),
  paths: listOf(name),
})

type Configurable = Pick<Rule, 'name' | 'reason' | 'options'>

/** `allRules` may be left empty for a config that names no rule, which saves loading them. */
export const settingsSchema = (allRules: readonly Configurable[]): Schema =>
  map({
    $schema: text,
    extends: about(
      'The configs to start from: paths that start with `./` or `../`, or `owner/repo/path@ref` on the same server.',
      listOf(formed(FORMS.extended)),
    ),
    'help-url': about(
      'A page on your conventions, which is shown with the findings.',
      formed(FORMS.webAddress),
    ),
    preset: about('The rules to start from.', v.picklist(PRESETS)),
    mode: about(
      'Whether an invalid result fails. By default the action warns and the command line fails.',
      v.picklist(MODES),
    ),
    lint: about('What to lint on a pull request.', v.picklist(LINT_TARGETS)),
    'fail-on-warnings': about('Whether warnings make the result invalid.', flag),
    header: map({
      prefix: about('A regular expression for what may stand before a header, such as a ticket.', pattern),
      pattern: about(
        'A regular expression for a whole header, with the groups `subject`, `type`, `scope` and `breaking`.',
        headerPattern,
      ),
    }),
    types: about(
      'A list replaces the allowed types. A map adds types or changes their tier and bump.',
      v.union(
        [listOf(formed(FORMS.type)), v.record(formed(FORMS.type), typeSetting)],
        'a list or a map of types',
      ),
    ),
    scopes: about(
      'The allowed scopes: a list, or each name with the globs of its files.',
      v.union([listOf(name), v.record(name, listOf(name))], 'a list or a map of scopes'),
    ),
    rules: about(
      'A level for each rule, or a map with its level and options.',
      map(
        Object.fromEntries(
          [...groupBy(allRules, rule => rule.name)].map(([key, rules]) => [key, ruleSchema(rules)]),
        ),
      ),
    ),
    'custom-rules': about(
      'Rules of your own, by name. Each needs `in`, and `require` or `forbid`.',
      v.record(formed(FORMS.ruleName), customRule, 'a map of names and rules'),
    ),
    ignore: map({
      authors: about('Names or addresses whose messages are not linted.', listOf(name)),
      headers: about('Regular expressions for headers that are not linted.', wholeItems(pattern)),
      commits: about('Hashes of commits that no rule checks.', listOf(formed(FORMS.hash))),
      before: about('A commit, branch or tag. No rule checks it or its history.', name),
      paths: about('Globs of files that the rules on the diff skip, the secret scan included.', listOf(name)),
      labels: about('Labels that waive the rules on messages for a pull request.', listOf(name)),
    }),
    release: releaseSchema,
    advice: map({
      files: about('The most files in a trivial, a minor and a moderate change.', limits),
      lines: about('The same for lines.', limits),
      directories: about('The same for top-level folders.', limits),
    }),
    commit: map({
      checks: about('Shell commands that `gitwise commit` runs first.', wholeItems(name)),
      templates: about(
        'Messages for `gitwise commit --template`, by name.',
        v.record(name, text, 'a map of names and messages'),
      ),
    }),
    commitlint: map({
      'default-ignores': about("Whether commitlint's usual merges and reverts are skipped.", flag),
      'header-pattern': about("The parser's regular expression for a header.", pattern),
      'header-correspondence': about("The names of that pattern's groups.", listOf(name)),
      'issue-prefixes': about('What an issue reference starts with.', listOf(name)),
      'note-keywords': about('What starts a breaking note.', listOf(name)),
      'reference-actions': about('The words that close an issue.', listOf(name)),
    }),
  })

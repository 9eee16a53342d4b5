import { Document, isMap, isScalar, isSeq, visit } from 'yaml'
import type { Settings } from '../../model/config.js'
import { printable } from '../../util/text.js'
import type { Proposal } from './habits.js'

const WIDTH = 100

function comment(text: string): string {
  const lines = printable(text).match(new RegExp(String.raw`\S.{0,${WIDTH - 3}}(?= |$)|\S+`, 'g')) ?? []
  return lines.map(line => `# ${line}\n`).join('')
}

/** The library would give each item of a long list its own line. */
function fill(list: string): string {
  return list.replace(new RegExp(`(?=.{${WIDTH}})(.{1,${WIDTH - 3}},) (?=\\S)`, 'g'), '$1\n  ')
}

const holdsMaps = (node: unknown): boolean => isMap(node) || (isSeq(node) && node.items.some(isMap))

/** Settings as people write them: a rule with only a level as that word, and lists and options on one line. */
function yamlOf({ rules, ...rest }: Settings): string {
  const short = Object.entries(rules ?? {}).map(
    ([name, setting]) =>
      [name, Object.keys(setting).length === 1 && setting.level ? setting.level : setting] as const,
  )
  const document = new Document(
    { ...rest, ...(rules && { rules: Object.fromEntries(short) }) },
    { aliasDuplicateObjects: false },
  )
  visit(document, {
    Seq(_, list) {
      list.flow = !list.items.some(isMap)
    },
    Map(_, map, path) {
      map.flow = path.filter(isMap).length > 1 && !map.items.some(({ value }) => holdsMaps(value))
    },
    Pair(_, { key, value }) {
      // A hash may happen to look like a number.
      if (isScalar(key) && key.value === 'before' && isScalar(value)) value.type = 'QUOTE_SINGLE'
    },
  })
  return document.toString({ lineWidth: 0, singleQuote: true }).replace(/^(?:types|scopes): \[.*/gm, fill)
}

/** A .gitwise.yml in which each group of settings stands under its reason. */
export function configText(proposals: readonly Proposal[], gaps: readonly string[]): string {
  return [
    ...proposals.map(({ reason, settings }) => comment(reason) + yamlOf(settings)),
    ...gaps.map(gap => comment(`Not converted: ${gap}`)),
  ].join('\n')
}

export function workflowText(primaryBranch: string): string {
  // In a workflow's filter, these characters would be a pattern.
  const filter = primaryBranch.replace(/[+!]/g, '\\$&')
  const branch =
    /^[a-z]{4,}$/.test(filter) && !/^(?:true|false|null)$/.test(filter) ? filter : JSON.stringify(filter)
  return `name: gitwise

on:
  pull_request:
  merge_group:
  push:
    branches: [${branch}]

permissions:
  contents: read

jobs:
  gitwise:
    runs-on: ubuntu-latest
    steps:
      - uses: org/gitwise@v1
        with:
          strict: true
`
}

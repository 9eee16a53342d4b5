import { readdirSync, readFileSync } from 'node:fs'
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema'
import { parse } from 'yaml'
import { COMMANDS } from '../../src/cli/command-table.js'
import { main } from '../../src/cli/main.js'
import { settingsSchema } from '../../src/config/schema.js'
import { codeBlock } from '../../src/render/markup.js'
import { levelsByPreset, optionList } from '../../src/render/rule.js'
import { builtInFamilies, builtInRules, type RuleFamily } from '../../src/rules/registry.js'
import type { Rule } from '../../src/rules/rule.js'
import { codeSpan } from '../../src/util/text.js'

const row = (cells: readonly string[]): string =>
  `| ${cells.map(cell => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ').trim()).join(' | ')} |`
const table = (head: readonly string[], rows: readonly string[][]): string =>
  [head, head.map(() => '---'), ...rows].map(row).join('\n')

const configSchema = (): JsonSchema => ({
  title: 'gitwise config',
  ...toJsonSchema(settingsSchema(builtInRules), { errorMode: 'ignore', ignoreActions: ['metadata'] }),
})

function settingRows({ properties = {} }: JsonSchema, prefix = ''): string[][] {
  return Object.entries(properties).flatMap(([key, schema]) => {
    if (typeof schema === 'boolean' || key === '$schema') return []
    if (schema.description === undefined) return settingRows(schema, `${key}.`)
    const choices = Array.isArray(schema.enum)
      ? ` One of ${schema.enum.map(choice => `\`${JSON.stringify(choice).replaceAll('"', '')}\``).join(', ')}.`
      : ''
    return [[`\`${prefix}${key}\``, schema.description + choices]]
  })
}

/** The cure and the examples are left to `gitwise explain`. */
function ruleReference(families: RuleFamily[]): string {
  const rules = families.flatMap(family => family.rules)
  const levels = (rule: Rule): string[] =>
    Object.values(levelsByPreset(rule))
      .slice(0, 3)
      .map(level => (level === 'off' ? '' : level))
  const overview = table(
    ['Rule', '`recommended`', '`tiered`', '`plain`'],
    rules.map(rule => [`[${rule.name}](#${rule.name})`, ...levels(rule)]),
  )
  const sections = families.flatMap(({ title, rules: some }) => [
    `## ${title}`,
    ...some.map(rule => `### ${rule.name}\n\n${rule.reason}\n\n${optionList(rule)}`.trimEnd()),
  ])
  return [overview, ...sections].join('\n\n')
}

function commitlintRuleRow(rule: Rule): string[] {
  const level = levelsByPreset(rule).conventional
  const defaults = Object.entries(rule.options).map(([name, { default: value }]) => {
    const shown = [value]
      .flat()
      .filter(part => typeof part === 'string' || typeof part === 'number')
      .join(', ')
    return codeSpan(shown ? `${name}: ${shown}` : name)
  })
  return [codeSpan(rule.name), level === 'off' ? '' : level, defaults.join(', ')]
}

async function helpOf(...args: string[]): Promise<string> {
  let text = ''
  const write = (more: string): void => void (text += more)
  const terminal = { input: false, output: false, error: false }
  await main([...args, '--help'], {
    cwd: '.',
    env: {},
    stdout: write,
    stderr: write,
    readInput: () => Promise.resolve(Buffer.alloc(0)),
    terminal,
  })
  return text.trimEnd()
}

/** A row for each command, with its flags by name. Their meanings are left to `--help`. */
async function commandReference(): Promise<string> {
  const shared = /^Shared options:\n(?:.+\n)+/m
  const blocks = [
    '## Shared flags',
    codeBlock(shared.exec(await helpOf('bump'))?.[0].trimEnd() ?? '', 'text'),
  ]
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    const rows: string[][] = []
    for (const [name, load] of Object.entries(commands)) {
      const flags = [...(await helpOf(name)).replace(shared, '').matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)]
      rows.push([
        codeSpan(name),
        `${(await load()).default.summary}.`,
        flags.map(([, flag = '']) => codeSpan(flag)).join(', '),
      ])
    }
    blocks.push(`## ${heading.replace(/:$/, '')}`, table(['Command', 'Does', 'Flags'], rows))
  }
  return blocks.join('\n\n')
}

function actionTable(section: 'inputs' | 'outputs'): string {
  const action = parse(readFileSync('action.yml', 'utf8')) as Record<
    typeof section,
    Record<string, { description: string }>
  >
  return table(
    [section === 'inputs' ? 'Input' : 'Output', 'Meaning'],
    Object.entries(action[section]).map(([name, { description }]) => [`\`${name}\``, description]),
  )
}

const BLOCK = /(<!-- generated: ([\w-]+) -->)[^]*?(<!-- end -->)/g

/** Each generated file's path with the text that it should have. Run from the repository's root. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const blocks: Record<string, string> = {
    inputs: actionTable('inputs'),
    outputs: actionTable('outputs'),
    settings: table(['Key', 'Meaning'], settingRows(configSchema())),
    rules: ruleReference(builtInFamilies.slice(0, -1)),
    'commitlint-rules': table(
      ['Rule', '`conventional`', 'Options and their defaults'],
      builtInFamilies.slice(-1).flatMap(({ rules }) => rules.map(commitlintRuleRow)),
    ),
    commands: await commandReference(),
  }
  const files = new Map([['schema/config.json', `${JSON.stringify(configSchema(), null, 2)}\n`]])
  for (const page of readdirSync('docs').filter(name => name.endsWith('.md'))) {
    const text = readFileSync(`docs/${page}`, 'utf8')
    // Prettier would lay the tables out anew, and the page would never match.
    const fill = (_: string, start: string, name: string, end: string): string =>
      [start, '<!-- prettier-ignore-start -->\n', blocks[name], '\n<!-- prettier-ignore-end -->', end].join(
        '\n',
      )
    if (text.includes('<!-- generated: ')) files.set(`docs/${page}`, text.replace(BLOCK, fill))
  }
  return files
}

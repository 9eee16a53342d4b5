import type { CommitlintSettings } from '../../model/config.js'
import { quote } from '../../util/text.js'
import type { Inherited, NoteGap } from './extends.js'
import type { Modules } from './script/modules.js'
import { defaultOf, doubtAbout, isTable, own, Pattern, settled, unknownIn, isTexts } from './script/values.js'
import { isPatternSource } from '../../util/regex.js'

const USUAL_PARSER = /^conventional-changelog-(?:conventionalcommits|angular)$/

/** Each list that tunes the parser, and the rules whose verdicts hang on it. */
const LISTS = {
  headerCorrespondence: { key: 'header-correspondence', decides: /^(?:type|scope|subject)-(?!full|excl)/ },
  issuePrefixes: { key: 'issue-prefixes', decides: /^references-|^(?:body|footer)-empty/ },
  referenceActions: { key: 'reference-actions', decides: /^references-/ },
  noteKeywords: { key: 'note-keywords', decides: /^(?:body|footer)-empty/ },
} as const
const HEADER_PARTS = LISTS.headerCorrespondence.decides
/** They change what a changelog shows, and no verdict. */
const IDLE_OPTION = /^(?:(?:revert|breakingHeader)(?:Pattern|Correspondence)|commentChar|warn)$/

/** The options that one `parserPreset` gives. A text is returned for a parser that cannot be read. */
async function optionsOf(given: unknown, file: string, modules: Modules): Promise<object | string> {
  const preset = await settled(given)
  const name = typeof preset === 'string' ? preset : own(preset, 'name')
  let options = await settled(own(preset, 'parserOpts'))
  if (options === undefined && typeof name === 'string' && !USUAL_PARSER.test(name)) {
    options = await settled(defaultOf((await modules.find(name, file))?.value))
    if (options === undefined) return quote(name)
  }
  options = own(options, 'parserOpts') ?? own(options, 'parser') ?? options
  const cause = doubtAbout(preset) ?? doubtAbout(options)
  return cause ? String(cause) : isTable(options) ? options : {}
}

function headerPatternOf(value: unknown): string | undefined {
  const { source, flags } = value instanceof Pattern ? value : { source: value, flags: '' }
  if (typeof source !== 'string' || /[iv]/.test(flags)) return undefined
  // The setting has no flags, and an escape is what puts a pattern into Unicode mode.
  const escaped = flags.includes('u')
    ? source.replace(/[\u{10000}-\u{10ffff}]/gu, wide => `\\u{${wide.codePointAt(0)?.toString(16) ?? ''}}`)
    : source
  return isPatternSource(escaped) ? escaped : undefined
}

/**
 * The `commitlint` section that says what the configs' `parserPreset` says. `unsound` matches the names of rules
 * that would misjudge, because a setting that they need cannot be read.
 */
export async function parserSettings(
  chain: readonly Inherited[],
  modules: Modules,
  gap: NoteGap,
): Promise<{ settings: CommitlintSettings; unsound: RegExp[] }> {
  const options = new Map<string, unknown>()
  let foreign: string | undefined
  for (const { file, config } of chain.filter(({ config }) => own(config, 'parserPreset'))) {
    const found = await optionsOf(config.parserPreset, file, modules)
    foreign = typeof found === 'string' ? found : undefined
    if (typeof config.parserPreset === 'string') options.clear()
    if (typeof found !== 'string') for (const [name, value] of Object.entries(found)) options.set(name, value)
  }
  const settings: CommitlintSettings = {}
  const unsound: RegExp[] = []
  const lose = (what: string, key: string, decides: RegExp): void => {
    unsound.push(decides)
    gap(
      `${what} cannot be read, so the rules that depend on it are off`,
      `set \`commitlint.${key}\` and switch them on`,
    )
  }
  if (foreign) lose(`the parser ${foreign}`, 'header-pattern', HEADER_PARTS)
  for (const [name, value] of options) {
    if (value === undefined || value === null || IDLE_OPTION.test(name)) continue
    const pattern = name === 'headerPattern' ? headerPatternOf(value) : undefined
    if (pattern) settings['header-pattern'] = pattern
    else if (name === 'headerPattern') lose('`headerPattern`', 'header-pattern', HEADER_PARTS)
    else if (Object.hasOwn(LISTS, name)) {
      const { key, decides } = LISTS[name as keyof typeof LISTS]
      const items = typeof value === 'string' ? value.split(',') : value
      if (isTexts(items) && !unknownIn(items)) settings[key] = items.map(item => item.trim())
      else lose(quote(name), key, decides)
    } else
      gap(
        `the parser option ${quote(name)} is not applied`,
        'list the headers that it is meant for under `ignore.headers`',
      )
  }
  return { settings, unsound }
}

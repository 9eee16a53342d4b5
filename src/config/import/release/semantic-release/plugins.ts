import { quote } from '../../../../util/text.js'
import { isList, isTable, own } from '../../script/values.js'
import { CHANGELOG } from '../files.js'
import type { Section } from '../section.js'

const ANALYZER = '@semantic-release/commit-analyzer'
const CHANGELOG_PLUGIN = '@semantic-release/changelog'
const EXEC = '@semantic-release/exec'

/** Plugins that write notes, edit files, publish or announce, by their name without the scope and the tool's. */
const NO_EFFECT = new Set(
  `ado apm backmerge cargo changelog chrome discord docker docker-plugin dotnet expo firefox-add-on gem gh-pages git gitea
  github github-actions-tags github-pullrequest gitlab gradle gradle-plugin helm helm3 hex jira jira-notes jira-releases
  jsr license major-tag maven mirror-version ms-teams npm npm-deprecate nuget pnpm pub pypi react-native
  release-notes-generator replace replace-plugin rubygem s3 sentry-releases slack-bot teams telegram vsce yarn
  export-data`.split(/\s+/),
)

function changesNoVersion(name: string): boolean {
  const short = name.replace(
    /^@semantic-release\/|^(?:@[\w-]+\/)?semantic-release-|-semantic-release(?=-plugin$|$)/,
    '',
  )
  return short !== name && NO_EFFECT.has(short)
}

/** A plugin is its name, a list of its name and options, or its options with the name as `path`. */
function pluginOf(entry: Section): { name: string | undefined; options: Section } {
  const { value } = entry
  if (isList(value)) return { name: entry.holding(value[0]).text(), options: entry.holding(value[1], '1') }
  if (isTable(value) && own(value, 'path') !== undefined)
    return { name: entry.at('path').text(), options: entry }
  return { name: entry.text(), options: entry.holding(undefined) }
}

/** The options of the commit analyzer, which also runs where no plugin takes its place. Any other analyzer is a gap. */
export function analyzerOptions(plugins: Section, step: Section): Section {
  // The step's own key replaces the plugins, unless it only gives them more options.
  const isOptions = isTable(step.value) && own(step.value, 'path') === undefined
  const isOnePlugin = isList(step.value) && isTable(step.value[1]) && own(step.value[1], 'path') === undefined
  const entries = !step.isSet || isOptions ? plugins.items() : isOnePlugin ? [step] : step.items()
  let found: Section | undefined
  for (const entry of entries.filter(({ value }) => Boolean(value))) {
    const { name, options } = pluginOf(entry)
    if (name === ANALYZER && found)
      entry.gap('is a second commit analyzer, and only the first is read', 'rules')
    else if (name === ANALYZER) found = options
    else if (name === EXEC) {
      const command = options.at('analyzeCommitsCmd')
      if (command.isSet) command.gap('is a command that decides the bump, and is never run', 'rules')
    } else if (name !== undefined && !changesNoVersion(name))
      entry.gap(
        `is the plugin ${quote(name)}, which gitwise does not know. If it decides the bump, the version may differ`,
        'rules',
      )
  }
  return found?.isSet ? found : isOptions ? step : plugins.holding(undefined)
}

/** The file that the changelog plugin writes, where it is in use. `shared` is the same option at the top of the config. */
export function changelogFile(plugins: Section, shared: Section): string | undefined {
  const entries = plugins.items().filter(({ value }) => Boolean(value))
  const plugin = entries.map(pluginOf).find(({ name }) => name === CHANGELOG_PLUGIN)
  return plugin && (plugin.options.at('changelogFile').or(shared).text() ?? CHANGELOG)
}

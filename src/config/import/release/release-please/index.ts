import { isDeepStrictEqual } from 'node:util'
import type { ReleaseSettings } from '../../../../model/release-config.js'
import { DEPENDENCY_KINDS } from '../../../../model/workspace.js'
import { quote } from '../../../../util/text.js'
import { isRecord } from '../../../../util/values.js'
import type { Reader } from '../reading.js'
import type { Section } from '../section.js'
import { releaseTypeOf, translateMember, type Translated } from './member.js'
import { setupOf } from './setup.js'

/** Plugins that change only pull requests and notes. The last is npm's own. */
const NO_EFFECT = ['sentence-case', 'group-priority', 'node-workspace-format']
/** Keys that say something of one package, even where all packages agree on them. */
const OWN_KEYS = ['tag-prefix', 'recorded', 'exclude', 'files']

const nameOf = ({ component, path }: Translated): string => component || path

function pluginSettings(plugins: Section, members: readonly Translated[]): ReleaseSettings {
  const settings: ReleaseSettings = {}
  for (const plugin of plugins.items()) {
    const options = isRecord(plugin.value) ? plugin : plugin.holding({ type: plugin.value })
    const type = options.at('type').text()
    if (type === 'node-workspace' || type === 'cargo-workspace')
      settings.cascade = options.at('updatePeerDependencies').flag()
        ? true
        : { through: DEPENDENCY_KINDS.filter(kind => kind !== 'peer') }
    else if (type === 'linked-versions') {
      const components = options.at('components').texts() ?? []
      // The plugin passes over a package whose tags do not name it.
      const group = members.filter(
        ({ component, settings }) =>
          components.includes(component) && settings['tag-prefix'].startsWith(component),
      )
      if (group.length > 1) settings.groups = [...(settings.groups ?? []), group.map(nameOf)]
    } else if (type !== undefined && !NO_EFFECT.includes(type))
      plugin.gap(
        `is the plugin ${quote(type)}, which gitwise does not know, so what it does to versions is left out`,
        'cascade',
      )
  }
  return settings
}

/** A file belongs to the innermost package, except that the one at the root takes them all. */
function withoutNested(
  { path, settings }: Translated,
  members: readonly Translated[],
): Translated['settings'] {
  const nested = members.map(member => member.path).filter(other => other.startsWith(`${path}/`))
  return nested.length > 0 ? { ...settings, exclude: [...(settings.exclude ?? []), ...nested] } : settings
}

/** Several packages, with the settings that they all share said once. */
function monorepo(members: readonly Translated[]): ReleaseSettings {
  const all = members.map(member => Object.entries(withoutNested(member, members)))
  const isShared = ([key, value]: [string, unknown]): boolean =>
    !OWN_KEYS.includes(key) &&
    all.every(entries => entries.some(entry => isDeepStrictEqual(entry, [key, value])))
  const packages = members.map((member, at) => {
    const own = Object.fromEntries(all[at]?.filter(entry => !isShared(entry)) ?? [])
    const isTaken = members.slice(0, at).some(other => nameOf(other) === nameOf(member))
    return [isTaken ? member.path : nameOf(member), { path: member.path, ...own }] as const
  })
  return {
    ...Object.fromEntries(all[0]?.filter(isShared) ?? []),
    root: false,
    packages: Object.fromEntries(packages),
  }
}

export const read: Reader = async (files, reading) => {
  const setup = await setupOf(files, reading)
  if (!setup) return null
  await reading.source.preload(
    setup.members.flatMap(
      member =>
        releaseTypeOf(member)[1]
          .name?.slice(0, 1)
          .map(file => reading.path(member.path, file)) ?? [],
    ),
  )
  const members: Translated[] = []
  for (const member of setup.members) {
    const translated = await translateMember(member, setup, reading)
    // Such a package gets no tag from release-please. If it has tags, something else makes them from its version.
    const isUntagged =
      member.option('skip-github-release').flag() &&
      reading.tagsWith(translated.settings['tag-prefix']).length === 0
    if (!isUntagged || setup.members.length === 1) members.push(translated)
  }
  const plugins = pluginSettings(setup.config.at('plugins'), members)
  // Only a workspace plugin moves ranges. Those of crates move in any case.
  const { cascade = { through: [] } } = plugins
  const ranges = typeof cascade === 'object' ? cascade.through : [...DEPENDENCY_KINDS]
  if (members.some(({ releaseType }) => releaseType === 'node')) plugins.ranges = ranges
  const [only] = members
  const series =
    only?.path === '.' && members.length === 1 ? only.settings : { ...monorepo(members), ...plugins }
  return {
    file: setup.config.file,
    release: { branches: setup.branches, 'body-headers': 'plain', 'cancel-reverts': false, ...series },
  }
}

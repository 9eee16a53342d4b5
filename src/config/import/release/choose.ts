import type { ReleaseImport, ReleaseSettings } from '../../../model/release-config.js'
import { CannotError, messageOf } from '../../../util/errors.js'
import { quote, quotedList } from '../../../util/text.js'
import { unique } from '../../../util/values.js'
import { splitTag } from '../../../util/version.js'
import type { ReleaseSource } from '../../source.js'
import { Reading, type Translation } from './reading.js'
import type { Tool } from './tools.js'

const MOST_GAPS = 30

/** The files in one folder that hold a tool's config. `base` is empty or ends in a slash. */
export interface Found {
  tool: Tool
  base: string
  files: string[]
}

/** What the tags of each series start with. */
function prefixesOf({ packages = {}, root, 'tag-prefix': prefix }: ReleaseSettings): string[] {
  const ofPackages = packages === 'auto' ? [] : Object.values(packages).map(each => each['tag-prefix'])
  const ofRoot = root === false ? [] : prefix === undefined ? ['v', ''] : [prefix]
  return unique([...ofRoot, ...ofPackages].filter(each => each !== undefined))
}

/** Only a package has files of its own, so the repository becomes one. Keys that are unset are left out. */
function asSettings({ include, exclude, ...release }: Translation['release']): ReleaseSettings {
  const { packages, 'tag-prefix': prefix } = release
  const whole = (include ?? exclude) && { '.': { path: '.', 'tag-prefix': prefix, include, exclude } }
  const settings =
    whole && packages !== 'auto' ? { ...release, packages: { ...whole, ...packages } } : release
  return JSON.parse(JSON.stringify(settings)) as ReleaseSettings
}

function shown(gaps: readonly string[]): string[] {
  const more = gaps.length - MOST_GAPS
  return more > 0 ? [...gaps.slice(0, MOST_GAPS), `${more} more release settings cannot be read.`] : [...gaps]
}

/** Reads the first config whose tags the repository has, or the first of all where it has no version tag. */
export async function choose(
  found: readonly Found[],
  source: ReleaseSource,
  ownFile: string | null,
): Promise<ReleaseImport | null> {
  const tags = await source.tags()
  const hasVersionTags = [...tags.keys()].some(name => splitTag(name) !== null)
  const faults: string[] = []
  const passedOver: string[] = []
  for (const { tool, base, files } of found) {
    const reading = new Reading(source, base, tags)
    const notRead = (file: string, why: string): string =>
      `The ${tool.name} config in ${quote(file)} is not read for the version${why}`
    let translation: Translation | null
    try {
      translation = await (await tool.load()).read(files, reading)
    } catch (error) {
      if (error instanceof CannotError) throw error
      const cause = messageOf(error).replace(/\.?$/, '.')
      faults.push(
        notRead(reading.lastParsed ?? files[0] ?? '', `: ${cause} Or set \`release\` in .gitwise.yml.`),
      )
      continue
    }
    if (!translation) {
      faults.push(...reading.gaps)
      continue
    }
    const { file, formerPrefixes = [] } = translation
    const release = asSettings(translation.release)
    const prefixes = [...prefixesOf(release), ...formerPrefixes]
    if (ownFile !== null) {
      const why = `, because ${quote(ownFile)} takes its place and has no \`release\`. Add that key.`
      return {
        read: null,
        gaps: [notRead(file, `${why} Without that file, \`gitwise init\` would write it.`)],
      }
    }
    if (!hasVersionTags || prefixes.some(prefix => reading.tagsWith(prefix).length > 0))
      return { read: { tool: tool.name, file, release }, gaps: shown([...faults, ...reading.gaps]) }
    const examples = quotedList(
      prefixes.map(prefix => `${prefix}1.2.3`),
      { most: 3, last: 'or' },
    )
    const why = prefixes.length > 0 ? `no tag has its form, ${examples}` : 'it names nothing to release'
    passedOver.push(notRead(file, `, because ${why}. Set \`release\` in .gitwise.yml.`), ...reading.gaps)
  }
  const gaps = shown([...faults, ...passedOver])
  return gaps.length > 0 ? { read: null, gaps } : null
}

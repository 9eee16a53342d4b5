import { nameOf } from '../../../../util/paths.js'
import { quote } from '../../../../util/text.js'
import { unique } from '../../../../util/values.js'
import { isTable, own } from '../../script/values.js'
import type { Reading } from '../reading.js'
import type { Section } from '../section.js'

const CONFIG = 'release-please-config.json'
const MANIFEST = '.release-please-manifest.json'
const APP_CONFIG = '.github/release-please.yml'

export interface Member {
  /** Its folder, as the config gives it. */
  path: string
  /** A setting by its name in release-please-config.json, wherever the project has it. */
  option: (key: string) => Section
  /** Its version in the manifest, where there is one. */
  record?: Section
}

/** How a project runs release-please: from a config file, or from the inputs of the action or the GitHub app. */
export interface Setup {
  config: Section
  members: Member[]
  /** Whether tags have the component unless a setting says otherwise. */
  tagsComponent: boolean
  branches?: string[]
}

async function fromManifest(configFile: string, manifestFile: string, reading: Reading): Promise<Setup> {
  await reading.source.preload([configFile, manifestFile])
  if ((await reading.source.read(configFile)) === null)
    throw new Error(`It needs ${quote(configFile)}, which does not exist. Correct the path.`)
  const config = await reading.parse(configFile)
  const manifest = await reading.parseOrNote(manifestFile)
  const members = config
    .at('packages')
    .entries()
    .map(([path, settings]) => ({
      path,
      option: (key: string) => settings.at(key).or(config.at(key)),
      record: manifest.at(path),
    }))
  if (members.length === 0) throw new Error('`packages` lists no package. Add one, such as `"."`.')
  return { config, members, tagsComponent: true }
}

/** An input is text, or what YAML made of it. The third version of the action had other names for two of them. */
function inputOf(inputs: Section, key: string): Section {
  const older = {
    'changelog-sections': 'changelog-types',
    'include-component-in-tag': 'monorepo-tags',
    versioning: 'versioning-strategy',
  }[key]
  const input = inputs.at(key).or(inputs.at(older ?? key))
  if (typeof input.value !== 'string' || !/^(?:true$|false$|\s*\[)/.test(input.value)) return input
  try {
    return input.holding(JSON.parse(input.value))
  } catch {
    return input
  }
}

/** A value that the workflow works out as it runs says nothing here. */
const literal = (input: Section | undefined): string | undefined =>
  input?.text()?.replace(/^.*\$\{\{.*$/s, '') || undefined

/** The inputs of each step that runs the action, and the branches that those steps name as their targets. */
async function actionSteps(
  workflows: readonly string[],
  reading: Reading,
): Promise<{ steps: Section[]; branches?: string[] }> {
  const steps: Section[] = []
  const targets: string[] = []
  for (const file of workflows) {
    const workflow = await reading.parseOrNote(file)
    const all = workflow
      .at('jobs')
      .entries()
      .flatMap(([, job]) => job.at('steps').items())
    for (const step of all.filter(each => each.at('uses').text()?.includes('/release-please-action@'))) {
      steps.push(step.at('with'))
      const target = step.at('with', 'target-branch').or(step.at('with', 'default-branch'))
      const isPushed =
        target.text()?.includes('github.ref_name') && isTable(own(own(workflow.value, 'on'), 'push'))
      targets.push(
        ...((isPushed ? workflow.at('on', 'push', 'branches').texts() : literal(target) && target.texts()) ||
          []),
      )
    }
  }
  return { steps, branches: targets.length > 0 ? unique(targets) : undefined }
}

async function fromApp(reading: Reading): Promise<Setup> {
  const config = await reading.parse(reading.path(APP_CONFIG))
  const primary = config.at('primaryBranch').texts()
  const others = config
    .at('branches')
    .items()
    .flatMap(branch => branch.at('branch').text() ?? [])
  const branches = others.length > 0 ? [...(primary ?? ['main', 'master']), ...others] : primary
  const fileAt = (key: string, usual: string): string => reading.path(config.at(key).text() ?? usual)
  if (config.at('manifest').flag())
    return {
      ...(await fromManifest(fileAt('manifestConfig', CONFIG), fileAt('manifestFile', MANIFEST), reading)),
      branches,
    }
  const option = (key: string): Section =>
    config.at(
      key === 'include-component-in-tag'
        ? 'monorepoTags'
        : key.replace(/-./g, pair => pair.charAt(1).toUpperCase()),
    )
  return {
    config,
    members: [{ path: config.at('path').text() ?? '.', option }],
    tagsComponent: false,
    branches,
  }
}

export async function setupOf(files: readonly string[], reading: Reading): Promise<Setup | null> {
  const { steps, branches } = await actionSteps(
    files.filter(file => file.includes('.github/workflows/')),
    reading,
  )
  // With this input, the action does not look at a config file.
  const plain = steps.filter(
    inputs => Boolean(inputs.at('release-type').value) && inputs.at('command').value !== 'manifest',
  )
  const [first] = plain
  if (first) {
    const members = plain.map(inputs => ({
      path: literal(inputs.at('path')) ?? '.',
      option: (key: string) => inputOf(inputs, key),
    }))
    return { config: first, members, tagsComponent: false, branches }
  }
  const hasConfig = files.some(file => nameOf(file) === CONFIG)
  if (files.includes(reading.path(APP_CONFIG)) && steps.length === 0) {
    const setup = await fromApp(reading)
    if (setup.tagsComponent || !hasConfig) return setup
  }
  if (!hasConfig && steps.length === 0) return null
  const named = (key: string, usual: string): string => reading.path(literal(steps[0]?.at(key)) ?? usual)
  return {
    ...(await fromManifest(named('config-file', CONFIG), named('manifest-file', MANIFEST), reading)),
    branches,
  }
}

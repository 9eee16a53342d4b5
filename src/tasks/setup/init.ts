import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readRange } from '../../git/commits.js'
import { readPlace, type Place } from '../../git/place.js'
import { listTagsNewestFirst } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Config, Layer, Preset } from '../../model/config.js'
import type { ReleaseImport } from '../../model/release-config.js'
import type { InitPlan } from '../../model/write.js'
import { quote } from '../../util/text.js'
import { isFolder, isThere, textAt } from '../files.js'
import { requireWorkTree } from '../guards.js'
import { proposeConvention, writtenMessages } from './convention.js'
import { fitRules, tryOut } from './fit.js'
import { proposeRelease, proposeScopes, proposeTypes, squashesMerges, type Proposal } from './habits.js'
import { proposeImported } from './imported-release.js'
import { readPackagesProposal } from './packages.js'
import { configText, workflowText } from './templates.js'

const CONFIG = '.gitwise.yml'
const WORKFLOWS = '.github/workflows'
const WORKFLOW = `${WORKFLOWS}/gitwise.yml`
const SAMPLED_COMMITS = 500

/** The last commit that will stay as it is. One on a topic branch may yet be rebased or squashed away. */
function settledTip({ head, branch, primaryBranch, primaryTips }: Place): string | null {
  return branch === primaryBranch ? head : (primaryTips[0] ?? head)
}

async function releaseProposals(repository: Repository, tip: string, { refs }: Place): Promise<Proposal[]> {
  const names = await listTagsNewestFirst(repository, tip)
  const packages = await readPackagesProposal(
    repository,
    tip,
    new Map(names.map(name => [name, refs.tags.get(name) ?? ''])),
  )
  return packages ? [packages] : proposeRelease(names)
}

interface ConfigSources {
  repository: Repository
  place: Place
  /** Another tool's config. */
  imported: Layer | undefined
  /** What came of another release tool's config. */
  release: ReleaseImport | undefined
  /** The preset that the user chose. */
  preset: Preset | undefined
}

async function proposeConfig(
  { repository, place, imported, release, preset }: ConfigSources,
  notes: string[],
): Promise<string> {
  const tip = settledTip(place)
  const commits = tip ? await readRange(repository, { head: tip, exclude: [] }, SAMPLED_COMMITS) : []
  const { ignore, ...settings } = imported?.settings ?? {}
  let proposals: Proposal[] = imported
    ? [
        {
          reason: `Converted from ${quote(imported.origin)}. This file takes its place.`,
          settings: { ...settings, ...(preset && { preset }) },
        },
      ]
    : proposeConvention(commits, preset)
  const messages = writtenMessages(
    commits,
    proposals.map(each => each.settings),
  )
  const form = proposals[0]?.settings.preset
  // Areas come and go with the code, so a list of them would soon be out of date.
  if (!imported && form !== 'plain' && form !== 'area')
    proposals.push(
      ...proposeTypes(messages.filter(({ writtenType }) => writtenType)),
      ...proposeScopes(messages),
    )
  // Whoever asks for the strict preset, or for another tool's rules, does not want them eased.
  if (!imported && preset !== 'tiered' && preset !== 'conventional')
    proposals = await fitRules(commits, proposals)
  notes.push(...(await tryOut(commits, proposals)))
  if (release?.read) proposals.push(proposeImported(release.read, place.refs.tags))
  else if (tip) proposals.push(...(await releaseProposals(repository, tip, place)))
  if (tip ?? ignore)
    proposals.push({
      reason: tip
        ? 'No rule sees this commit or those before it. They still count for the version.'
        : 'Messages that are not linted.',
      settings: { ignore: { ...ignore, ...(tip && { before: tip }) } },
    })
  if (repository.shallow) notes.push('This clone is shallow, so the proposal rests on part of the history.')
  if (squashesMerges(messages))
    notes.push(
      'Pull requests here seem to be squashed. `lint: title` judges their titles in place of their commits.',
    )
  return configText(proposals, [...(imported?.gaps ?? []), ...(release?.gaps ?? [])])
}

/** The workflows that have a step with this action. */
function workflowsUsing(root: string, action: RegExp): string[] {
  const folder = join(root, WORKFLOWS)
  const names = isFolder(folder) ? readdirSync(folder) : []
  const uses = (line: string): boolean => /^[\s-]*uses:/.test(line) && action.test(line)
  return names
    .filter(name => /\.ya?ml$/.test(name) && textAt(join(folder, name)).split('\n').some(uses))
    .map(name => `${WORKFLOWS}/${name}`)
}

/** A config that fits the history, and a workflow. What the repository already has is never replaced. */
export async function planInit(repository: Repository, config: Config): Promise<InitPlan> {
  const root = requireWorkTree(repository)
  const place = await readPlace(repository)
  const [layer, ...flags] =
    config.file === null ? [undefined, ...config.layers] : config.layers.filter(({ extended }) => !extended)
  const preset = flags.find(flag => flag?.settings.preset)?.settings.preset
  const files: InitPlan['files'] = []
  const notes: string[] = []
  const keep = (path: string): void => {
    notes.push(`${quote(path)} stays as it is. Remove it first to get a new one.`)
  }
  // A package.json may hold either tool's config, and only an imported layer has a list of gaps.
  const isImported = layer?.gaps !== undefined
  if (layer && !isImported) keep(layer.origin)
  else if (isThere(join(root, CONFIG))) keep(CONFIG)
  else
    files.push({
      path: CONFIG,
      text: await proposeConfig(
        { repository, place, imported: layer, release: config.release.imported, preset },
        notes,
      ),
    })
  const [running] = isThere(join(root, WORKFLOW)) ? [WORKFLOW] : workflowsUsing(root, /\/gitwise@/)
  if (running) keep(running)
  else files.push({ path: WORKFLOW, text: workflowText(place.primaryBranch) })
  for (const path of workflowsUsing(root, /commitlint/))
    notes.push(`${quote(path)} still runs commitlint. Remove that step once gitwise is the required check.`)
  const edits = files.map(({ path, text }) => ({ write: join(root, path), content: text, replaces: null }))
  return { files, notes, edits }
}

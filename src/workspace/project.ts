import type { Project } from '../model/change.js'
import type { Workspace, WorkspacePackage } from '../model/workspace.js'
import { joinPath, nameOf } from '../util/paths.js'
import { memoize, unique } from '../util/values.js'
import { generatedMatcher, isAttributesFile } from './attributes.js'
import { cargo } from './cargo.js'
import type { Ecosystem } from './ecosystem.js'
import { go } from './go.js'
import { Manifests } from './manifests.js'
import { npm } from './npm.js'
import { python } from './python.js'

const ECOSYSTEMS: readonly Ecosystem[] = [npm, cargo, go, python]

const manifestsOf = memoize((texts: Project['texts']) => new Manifests(texts))
const byPath = (a: WorkspacePackage, b: WorkspacePackage): number =>
  Number(a.path > b.path) - Number(a.path < b.path)

/** Whether `describeProject` wants this file's text. */
export function describesProject(path: string): boolean {
  const name = nameOf(path)
  const isManifest = ECOSYSTEMS.some(
    ({ manifest, rootFiles }) => name === manifest || rootFiles?.includes(path),
  )
  return (isManifest || isAttributesFile(path)) && !path.includes('node_modules/')
}

async function packagesOf(
  ecosystem: Ecosystem,
  manifests: Manifests,
  folders: readonly string[],
): Promise<WorkspacePackage[]> {
  const found: WorkspacePackage[] = []
  for (const path of unique(['', ...(await ecosystem.members(manifests)), ...folders])) {
    const file = joinPath(path, ecosystem.manifest)
    const declared = await ecosystem.describe(file, manifests)
    if (declared) found.push({ ...declared, ecosystem: ecosystem.name, path, file })
  }
  const { normalName = (name: string) => name } = ecosystem
  const siblings = new Map(found.map(({ name }) => [normalName(name), name]))
  return found.map(member => ({
    ...member,
    dependencies: member.dependencies.flatMap(({ name: written, kind, range }) => {
      const name = siblings.get(normalName(written))
      return name === undefined || name === member.name ? [] : [{ name, kind, range }]
    }),
  }))
}

/** The packages of every ecosystem: at the root, in a workspace, and in `folders`, which no workspace need list. */
export async function readWorkspace(
  { texts }: Pick<Project, 'texts'>,
  folders: readonly string[] = [],
): Promise<Workspace> {
  const manifests = manifestsOf(texts)
  const found = await Promise.all(ECOSYSTEMS.map(ecosystem => packagesOf(ecosystem, manifests, folders)))
  return { packages: found.flat().sort(byPath), gaps: manifests.gaps.toSorted() }
}

/** Only npm's manifests are parsed here, because a hook cannot wait for the TOML parser. */
export async function describeProject(paths: readonly string[], texts: Project['texts']): Promise<Project> {
  const packages = (await packagesOf(npm, manifestsOf(texts), [])).sort(byPath)
  return { paths, texts, packages, isMarkedGenerated: generatedMatcher(texts) }
}

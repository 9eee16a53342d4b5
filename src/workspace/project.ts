import type { Project } from '../model/change.js'
import { generatedMatcher, isAttributesFile } from './attributes.js'
import type { Ecosystem } from './ecosystem.js'
import { npm } from './npm.js'

const ECOSYSTEMS: readonly Ecosystem[] = [npm]

/** Whether `describeProject` wants this file's text. */
export function describesProject(path: string): boolean {
  const isWanted = isAttributesFile(path) || ECOSYSTEMS.some(({ reads }) => reads(path))
  return isWanted && !path.includes('node_modules/')
}

export async function describeProject(paths: readonly string[], texts: Project['texts']): Promise<Project> {
  const found = await Promise.all(ECOSYSTEMS.map(({ packages }) => packages(texts)))
  const packages = found.flat().sort((a, b) => (a.path < b.path ? -1 : 1))
  return { paths, texts, packages, isMarkedGenerated: generatedMatcher(texts) }
}

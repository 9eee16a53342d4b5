import type { Package } from '../../model/change.js'
import { unique } from '../../util/values.js'
import type { ConfigSource } from '../source.js'
import { isList, own } from './script/values.js'

export type WorkspaceTool = 'workspace' | 'lerna' | 'pnpm' | 'nx' | 'rush'

const members = async (source: ConfigSource): Promise<Package[]> =>
  (await source.packages()).filter(({ path }) => path !== '')

async function namesOf(tool: WorkspaceTool, source: ConfigSource): Promise<unknown[]> {
  if (tool === 'rush') {
    const text = (await source.read('rush.json')) ?? '{}'
    const projects = own(
      await (await import('./script/script.js')).commentedJson(text, 'rush.json'),
      'projects',
    )
    return isList(projects) ? projects.map(project => own(project, 'packageName')) : []
  }
  const packages = await members(source)
  return packages.map(({ manifest }) => (tool === 'nx' && own(manifest.nx, 'name')) || manifest.name)
}

/** The scopes that a tool's commitlint preset allows: package names without their `@owner/`. Null if none is found. */
export async function workspaceScopes(tool: WorkspaceTool, source: ConfigSource): Promise<string[] | null> {
  const names = (await namesOf(tool, source)).filter(name => typeof name === 'string')
  if (names.length === 0) return null
  return unique([...names.map(name => name.replace(/^@[^/]*\//, '')), ...(tool === 'pnpm' ? ['global'] : [])])
}

import picomatch from 'picomatch'
import type { Package, Project } from '../model/change.js'
import { LIMITS } from '../util/limits.js'
import { isRecord } from '../util/values.js'
import { folderOf } from '../util/paths.js'

const PNPM_WORKSPACE = 'pnpm-workspace.yaml'

/** Whether `describeProject` wants this file's text. */
export function describesProject(path: string): boolean {
  return (
    path === PNPM_WORKSPACE ||
    (/(?:^|\/)(?:package\.json|\.gitattributes)$/.test(path) && !path.includes('node_modules/'))
  )
}

/** A manifest that cannot be parsed is its owner's concern: here it only describes nothing. */
function parsed(
  text: string | undefined,
  parse: (text: string) => unknown,
): Record<string, unknown> | undefined {
  try {
    const value = text === undefined ? undefined : parse(text)
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** The usual file has a plain list, which is read without loading the YAML parser. */
async function pnpmGlobs(text: string): Promise<unknown> {
  const [, ...below] = /^packages: *\r?\n(?:(?:[ #-].*)?\r?\n)*/m.exec(`${text}\n`)?.[0].split('\n') ?? []
  const items = below
    .filter(line => !/^\s*(?:#|$)/.test(line))
    .map(line => /^ *- +(['"]?)([\w@!*./-]+)\1\s*$/.exec(line)?.[2])
  if (items.length > 0 && !items.includes(undefined)) return items
  const { parse } = await import('yaml')
  return parsed(text, whole =>
    parse(whole, { maxAliasCount: LIMITS.yamlAliases, logLevel: 'error', uniqueKeys: false }),
  )?.packages
}

async function workspaceGlobs(texts: Project['texts']): Promise<string[]> {
  let globs = parsed(texts.get('package.json'), JSON.parse)?.workspaces
  if (isRecord(globs)) globs = globs.packages
  const pnpm = texts.get(PNPM_WORKSPACE)
  if (pnpm !== undefined) globs = (await pnpmGlobs(pnpm)) ?? globs
  return (Array.isArray(globs) ? globs : [])
    .filter(glob => typeof glob === 'string')
    .map(glob => glob.replace(/^(!?)\.\//, '$1').replace(/\/$/, ''))
    .filter(glob => glob !== '' && glob !== '!')
}

async function packagesOf(texts: Project['texts']): Promise<Package[]> {
  const globs = await workspaceGlobs(texts)
  const excluded = globs.filter(glob => glob.startsWith('!')).map(glob => glob.slice(1))
  const isMember = picomatch(
    globs.filter(glob => !glob.startsWith('!')),
    { ignore: excluded },
  )
  return [...texts]
    .filter(
      ([path]) => path === 'package.json' || (path.endsWith('/package.json') && isMember(folderOf(path))),
    )
    .flatMap(([file, text]) => {
      const manifest = parsed(text, JSON.parse)
      const path = folderOf(file)
      const name = typeof manifest?.name === 'string' ? manifest.name : path.slice(path.lastIndexOf('/') + 1)
      return manifest ? [{ name, path, manifest }] : []
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1))
}

/** As in git, a deeper .gitattributes beats a higher one, and a later line an earlier one. */
function generatedMatcher(texts: Project['texts']): Project['isMarkedGenerated'] {
  const marks = [...texts]
    .filter(([path]) => path.endsWith('.gitattributes'))
    .sort(([a], [b]) => a.length - b.length)
    .flatMap(([file, text]) =>
      text.split('\n').flatMap(line => {
        const [pattern = '', ...attributes] = line.trim().split(/\s+/)
        const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`
        const folder = file.slice(0, -'.gitattributes'.length)
        return attributes.flatMap(attribute => {
          const [, unset, name, value] =
            /^([-!])?linguist-(generated|vendored)(?:=(.*))?$/.exec(attribute) ?? []
          if (!name || !glob || pattern.startsWith('#')) return []
          const matches = picomatch(glob, { dot: true, nobrace: true, noextglob: true, nonegate: true })
          const applies = (path: string): boolean =>
            path.startsWith(folder) && matches(path.slice(folder.length))
          return [{ name, applies, on: !unset && value !== 'false' }]
        })
      }),
    )
  return path =>
    ['generated', 'vendored'].some(
      name => marks.findLast(mark => mark.name === name && mark.applies(path))?.on,
    )
}

export async function describeProject(paths: readonly string[], texts: Project['texts']): Promise<Project> {
  return { paths, texts, packages: await packagesOf(texts), isMarkedGenerated: generatedMatcher(texts) }
}

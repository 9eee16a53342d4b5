import type { Package, Project } from '../model/change.js'
import { isNegated, nameMatcher } from '../util/glob.js'
import { LIMITS } from '../util/limits.js'
import { folderOf, nameOf } from '../util/paths.js'
import { isRecord } from '../util/values.js'
import type { Ecosystem } from './ecosystem.js'

const MANIFEST = 'package.json'
const PNPM_WORKSPACE = 'pnpm-workspace.yaml'
const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/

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
  let globs = parsed(texts.get(MANIFEST), JSON.parse)?.workspaces
  if (isRecord(globs)) globs = globs.packages
  const pnpm = texts.get(PNPM_WORKSPACE)
  if (pnpm !== undefined) globs = (await pnpmGlobs(pnpm)) ?? globs
  return (Array.isArray(globs) ? globs : [])
    .filter(glob => typeof glob === 'string')
    .map(glob => glob.replace(/\/$/, ''))
}

async function packages(texts: Project['texts']): Promise<Package[]> {
  const globs = await workspaceGlobs(texts)
  const isListed = nameMatcher(globs)
  // Package managers enter a hidden folder only for a glob that names one.
  const isListedHidden = nameMatcher(globs.filter(glob => isNegated(glob) || HIDDEN_FOLDER.test(glob)))
  const isMember = (path: string): boolean => (HIDDEN_FOLDER.test(path) ? isListedHidden : isListed)(path)
  return [...texts].flatMap(([file, text]) => {
    const path = folderOf(file)
    const manifest = nameOf(file) === MANIFEST && (path === '' || isMember(path)) && parsed(text, JSON.parse)
    if (!manifest) return []
    const name = typeof manifest.name === 'string' ? manifest.name : nameOf(path)
    return [{ name, path, manifest }]
  })
}

/** npm, pnpm and Yarn. */
export const npm: Ecosystem = {
  reads: path => path === PNPM_WORKSPACE || nameOf(path) === MANIFEST,
  packages,
}

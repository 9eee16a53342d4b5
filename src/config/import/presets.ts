import type { ConfigSource } from '../source.js'
import { identity } from './script/builtins.js'
import { Callable, doubt, Unknown, type Table, isList, own } from './script/values.js'
import { unique } from '../../util/values.js'

const ANGULAR_TYPES = ['build', 'ci', 'docs', 'feat', 'fix', 'perf', 'refactor', 'revert', 'style', 'test']

export const CONVENTIONAL_TYPES: readonly string[] = [...ANGULAR_TYPES, 'chore'].sort()

const sharedRules = (): Table => ({
  'type-empty': [2, 'never'],
  'type-case': [2, 'always', 'lower-case'],
  'subject-empty': [2, 'never'],
  'subject-case': [2, 'never', ['sentence-case', 'start-case', 'pascal-case', 'upper-case']],
  'subject-full-stop': [2, 'never', '.'],
  'body-leading-blank': [1, 'always'],
  'footer-leading-blank': [1, 'always'],
})

const angularTypes = (): Table => ({ 'type-enum': [2, 'always', [...ANGULAR_TYPES]] })

type WorkspaceTool = 'workspace' | 'lerna' | 'pnpm' | 'nx' | 'rush'

async function namesOf(tool: WorkspaceTool, source: ConfigSource): Promise<unknown[]> {
  if (tool === 'rush') {
    const { commentedJson } = await import('./script/script.js')
    const projects = own(
      await commentedJson((await source.read('rush.json')) ?? '{}', 'rush.json'),
      'projects',
    )
    return isList(projects) ? projects.map(project => own(project, 'packageName')) : []
  }
  const packages = (await source.packages()).filter(({ path }) => path !== '')
  return packages.map(({ manifest }) => (tool === 'nx' && own(manifest.nx, 'name')) || manifest.name)
}

/** The scopes that a tool's commitlint preset allows: package names without their `@owner/`. Null if none is found. */
async function workspaceScopes(tool: WorkspaceTool, source: ConfigSource): Promise<string[] | null> {
  const names = (await namesOf(tool, source)).filter(name => typeof name === 'string')
  if (names.length === 0) return null
  return unique([...names.map(name => name.replace(/^@[^/]*\//, '')), ...(tool === 'pnpm' ? ['global'] : [])])
}

function scopesPreset(tool: WorkspaceTool, source: ConfigSource): Table {
  const name = new Unknown(`@commitlint/config-${tool}-scopes`)
  const scopes = async (): Promise<unknown> => (await workspaceScopes(tool, source)) ?? name
  // Nx also has projects without a package.json. They cannot be listed, so a scope of theirs must not fail.
  const level = tool === 'nx' ? 1 : 2
  const list = new Callable((_, site) => (tool === 'nx' ? site : scopes()))
  return {
    rules: { 'scope-enum': new Callable(async () => [level, 'always', await scopes()], name) },
    utils: { getPackages: list, getProjects: list },
  }
}

function configOf(name: string, source: ConfigSource): Table | undefined {
  switch (name) {
    case '@commitlint/config-conventional':
      return {
        rules: {
          ...sharedRules(),
          'type-enum': [2, 'always', [...CONVENTIONAL_TYPES]],
          'header-breaking-change': [2, 'never'],
          'header-max-length': [2, 'always', 100],
          'header-trim': [2, 'always'],
          'body-max-line-length': [2, 'always', 100],
          'footer-max-line-length': [2, 'always', 100],
        },
        parserPreset: 'conventional-changelog-conventionalcommits',
        prompt: new Unknown('prompt'),
      }
    case '@commitlint/config-angular':
      return {
        rules: {
          ...sharedRules(),
          ...angularTypes(),
          'header-max-length': [2, 'always', 72],
          'scope-case': [2, 'always', 'lower-case'],
          'subject-exclamation-mark': [2, 'never'],
        },
      }
    case '@commitlint/config-angular-type-enum':
      return { rules: angularTypes(), value: new Callable(() => [...ANGULAR_TYPES]) }
  }
  const [, tool] = /^@commitlint\/config-(workspace|lerna|pnpm|nx|rush)-scopes$/.exec(name) ?? []
  return tool ? scopesPreset(tool as WorkspaceTool, source) : undefined
}

/** What a package that configs commonly use exports. It is made anew, because a config may change it. */
export function knownPackage(name: string, source: ConfigSource): Table | undefined {
  if (name === '@commitlint/types') return { RuleConfigSeverity: { Disabled: 0, Warning: 1, Error: 2 } }
  if (name === 'cz-git' || name === 'czg') return doubt({ defineConfig: identity }, new Unknown(name))
  const config = configOf(name, source)
  return config && { ...config, default: config }
}

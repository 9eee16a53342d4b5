import { authoredFiles } from '../../analysis/diff/size.js'
import { formatHeader } from '../../message/parse.js'
import type { FileChange } from '../../model/change.js'
import { listing, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { defineRule } from '../rule.js'
import { type Area, areasOf } from './areas.js'

/** Scopes that name a kind of work as often as a package. */
const KIND_OF_WORK =
  /^(?:deps(?:-dev)?|release|types?|tests?|e2e|docs?|build|ci|config|lint|eslint|tsconfig)$/

/** A scope such as `cli` may also mean a file, a folder or a dependency inside another package. */
function mentions({ path, kind, hunks }: FileChange, scope: string, alsoInCode: boolean): boolean {
  const names = (line: string): boolean => line.toLowerCase().includes(scope.replace(/s$/, ''))
  return (
    `-${path.toLowerCase().replace(/[/._]/g, '-')}-`.includes(`-${scope.replace(/[/._]/g, '-')}-`) ||
    ((alsoInCode || kind !== 'source') &&
      hunks.some(({ heading, added, removed }) => names(heading) || added.some(names) || removed.some(names)))
  )
}

const WORKSPACE = {
  'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n',
  'packages/api/package.json': '{ "name": "api" }\n',
  'packages/web/package.json': '{ "name": "web" }\n',
}

export const scopeMismatch = defineRule({
  name: 'scope-mismatch',
  needs: ['diff'],
  reason:
    'A scope that names one package, folder or configured area, on a commit that changes only another, files the change in the wrong place in the release notes.',
  cure: 'Name the part that the commit changes.',
  examples: {
    bad: { message: 'fix(api): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
    good: { message: 'fix(web): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
  },
  check({ message, config, change, project }) {
    if (!message.scope || !change || !project) return []
    const { areas, byName } = areasOf(config)(project)
    if (areas.length < 2) return []
    const written = message.scope.toLowerCase()
    const named = (scope: string): Area[] => byName.get(scope) ?? []
    const scopes = named(written).length > 0 ? [written] : written.split(/[,/]/).map(scope => scope.trim())
    const claimed = scopes.flatMap(named)
    if (scopes.some(scope => named(scope).length === 0)) return []
    const touches = ({ path, oldPath }: FileChange): boolean =>
      claimed.some(({ has }) => has(path) || has(oldPath ?? path))
    if (change.files.some(touches)) return []

    const files = authoredFiles(change).filter(({ path }) => !path.startsWith('.changeset/'))
    const isGuess = claimed.every(({ by }) => by !== 'config')
    const isFolder = claimed.every(({ by }) => by === 'folder')
    if (
      isGuess &&
      scopes.some(scope => KIND_OF_WORK.test(scope) || files.some(file => mentions(file, scope, isFolder)))
    )
      return []
    // The tests and docs of one part often live in another.
    const product = files.filter(({ kind }) => kind !== 'test' && kind !== 'docs')
    const homes = unique(
      (product.length > 0 ? product : files).map(({ path }) => areas.find(({ has }) => has(path))),
    )
    const touched = homes.filter(area => area !== undefined)
    const [home] = touched
    if (!home || touched.length < homes.length || touched.some(({ scope }) => KIND_OF_WORK.test(scope)))
      return []
    if (isFolder && touched.length > 1) return []
    const places = (some: Area[]): string =>
      listing(unique(some.map(({ place }) => quote(place))), { most: 3 })
    const isAllowed = config.scopes.size === 0 || config.scopes.has(home.scope)
    return {
      message: `The scope ${quote(message.scope)} stands for ${places(claimed)}, but the commit changes nothing there, only ${places(touched)}. Name the part that changed.`,
      ...(touched.length === 1 &&
        isAllowed && { fix: formatHeader({ ...message, scope: home.scope }, config.grammar), unsafe: true }),
    }
  },
})

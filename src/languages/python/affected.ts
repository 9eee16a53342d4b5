import { exactWord } from '../../util/regex.js'
import { basesOf, lastName, type Binding } from './bindings.js'
import type { Module, Program } from './program.js'

/** What a change can affect, which is the same from either side. Names are taken without their modules. */
export interface Affected {
  modules: Set<string>
  names: Set<string>
}

const PRIVATE_MODULE = exactWord(
  String.raw`_\w* internals? private vendor(?:ed)? tests? conftest migrations experimental unstable
  compat cli`,
)

export const isPublicModule = (name: string): boolean =>
  !name.split('.').some(part => PRIVATE_MODULE.test(part))

/** The names through which a change to something else changes a binding. */
function reliesOn(binding: Binding): string[] {
  if (binding.form === 'import') return binding.member ? [binding.member] : []
  if (binding.form === 'variable') return binding.value?.aliasOf ? [lastName(binding.value.aliasOf)] : []
  return binding.form === 'class' ? basesOf(binding).map(lastName) : []
}

/** The names that `program` has in a module, and that the other version of it has in another way or not at all. */
function editedNames(name: string, program: Program, other: Program): string[] {
  const [module, twin] = [program.modules.get(name), other.modules.get(name)]
  const [own, theirs] = [module && program.syntax(module), twin && other.syntax(twin)]
  if (!module || !own) return []
  if (!own.all !== !theirs?.all) return program.namesOf(module)
  const stars = own.stars.filter(star => !theirs?.stars.some(({ source }) => source === star.source))
  return [
    ...[...own.bindings].flatMap(([key, { source }]) =>
      theirs?.bindings.get(key)?.source === source ? [] : key,
    ),
    ...[...(own.all?.names.keys() ?? [])].filter(key => !theirs?.all?.names.has(key)),
    ...stars
      .flatMap(star => program.modules.get(program.importedBy(module, star)) ?? [])
      .flatMap(each => program.namesOf(each)),
  ]
}

const withPackages = (name: string): string[] =>
  name.split('.').map((_, at, parts) => parts.slice(0, at + 1).join('.'))

/** The modules whose text differs. */
export function changedModules(
  ...sides: [ReadonlyMap<string, Module>, ReadonlyMap<string, Module>]
): string[] {
  const [one, other] = sides
  return [...new Set([...one.keys(), ...other.keys()])].filter(
    name =>
      one.has(name) !== other.has(name) || one.get(name)?.source?.text !== other.get(name)?.source?.text,
  )
}

/**
 * A public name shows its own change, in its module and in the packages above that pass it on.
 * Only a change to a private one is followed further, to whatever imports it or inherits from it.
 */
export function findAffected(one: Program, other: Program, changed: readonly string[]): Affected {
  const affected: Affected = { modules: new Set(changed.flatMap(withPackages)), names: new Set() }
  const followed = new Set<string>()
  let pending: string[] = []
  function note(module: string, name: string): void {
    affected.names.add(name)
    if (followed.has(name) || /^__|\W/.test(name) || (isPublicModule(module) && !name.startsWith('_'))) return
    followed.add(name)
    pending.push(name)
  }
  for (const module of changed)
    for (const name of [...editedNames(module, one, other), ...editedNames(module, other, one)])
      note(module, name)

  while (pending.length > 0) {
    const mention = new RegExp(`\\b(?:${pending.join('|')})\\b|import \\*`)
    pending = []
    for (const program of [one, other])
      for (const module of program.modules.values()) {
        if (!mention.test(module.source?.text ?? '')) continue
        affected.modules.add(module.name)
        for (const binding of program.syntax(module)?.bindings.values() ?? [])
          if (reliesOn(binding).some(name => followed.has(name))) note(module.name, binding.name)
      }
  }
  return affected
}

import { quote } from '../../util/text.js'
import type { Modules } from './script/modules.js'
import { defaultOf, doubtAbout, isList, isTable, own, settled, type Table } from './script/values.js'

export interface Inherited {
  file: string
  config: Table
}

/** Tells what was not read, and how .gitwise.yml says it. */
export type NoteGap = (what: string, cure: string) => void

export const asList = (value: unknown): unknown[] =>
  isList(value) ? value : value === undefined || value === null ? [] : [value]

const LIST_RULES = 'list its rules under `rules`'

/** A config and all that it extends, the weakest first. */
export async function withExtended(
  { file, config }: Inherited,
  modules: Modules,
  gap: NoteGap,
  above: readonly Table[] = [],
): Promise<Inherited[]> {
  const unread = (what: unknown): void => {
    gap(
      `it builds on ${typeof what === 'string' ? quote(what) : String(what)}, which cannot be read, so what that sets is not checked`,
      LIST_RULES,
    )
  }
  const names = own(config, 'extends')
  for (const cause of [doubtAbout(config), isList(names) && doubtAbout(names)]) if (cause) unread(cause)
  const chain: Inherited[] = []
  for (const name of asList(names)) {
    modules.budget.spend(500)
    const module = typeof name === 'string' ? await modules.find(name, file) : undefined
    const base = await settled(defaultOf(module?.value))
    if (module && isTable(base) && base !== config && !above.includes(base))
      chain.push(
        ...(await withExtended({ file: module.file, config: base }, modules, gap, [...above, config])),
      )
    else if (!isTable(base)) unread(typeof name === 'string' ? name : (doubtAbout(name) ?? 'extends'))
    if (name === '@commitlint/config-nx-scopes')
      gap(
        'Nx projects outside the package workspaces cannot be listed, so an unknown scope only warns',
        'list every project under `scopes`',
      )
  }
  return [...chain, { file, config }]
}

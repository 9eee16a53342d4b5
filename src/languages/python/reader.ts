import type { ApiReader } from '../api/reader.js'
import { isMarkedUnstable } from '../api/unstable.js'
import { loadParser } from '../tree-sitter/parse.js'
import { changedModules, findAffected, isPublicModule } from './affected.js'
import { compatibility } from './compatibility.js'
import { modulesOf, Program } from './program.js'
import { projectsIn, type Project } from './projects.js'
import { Symbols, type PythonSymbol } from './symbols.js'

export const reader: ApiReader<Project> = {
  libraries: projectsIn,
  compatibility,

  async read(library, files, _paths, other) {
    const members = new Map<string, PythonSymbol>(
      library.commands.map(command => [`command ${command.name}`, { ...command, kind: 'command' }]),
    )
    // Modules are matched by name, so that a move into `src/` changes none.
    const sides = await Promise.all([modulesOf({ library, files }), modulesOf(other)])
    const changed = changedModules(...sides)
    if (changed.length === 0) return { members, gaps: [] }

    const parse = await loadParser('python')
    const [program, otherProgram] = [new Program(sides[0], parse), new Program(sides[1], parse)]
    const affected = findAffected(program, otherProgram, changed)
    const symbols = new Symbols(program, otherProgram, changed)
    for (const name of affected.modules) {
      const module = program.modules.get(name)
      if (!module || !isPublicModule(name)) continue
      const syntax = program.syntax(module)
      const own = new Map<string, PythonSymbol>()
      for (const each of affected.names) {
        const symbol = syntax && /^[\p{L}\w]+$/u.test(each) ? symbols.of(module, each) : undefined
        if (symbol) own.set(each, symbol)
      }
      const unstable =
        isMarkedUnstable(syntax?.documentation ?? '') || [...own.values()].every(symbol => symbol.unstable)
      members.set(name, {
        name,
        kind: 'module',
        file: module.path,
        line: 1,
        unqualified: true,
        members: own,
        incomplete: !syntax,
        unstable,
      })
    }
    return { members, gaps: [...program.gaps.values()] }
  },
}

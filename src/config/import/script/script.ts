import { parse } from '@babel/parser'
import type { Statement } from '@babel/types'
import { messageOf } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { isRecord } from '../../../util/values.js'
import { configError } from '../../document.js'
import { globals } from './builtins.js'
import { Budget, Scope, type Script } from './scope.js'
import { closure, runAll } from './statements.js'
import { Callable } from './values.js'

function statementsOf(text: string, file: string): Statement[] {
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      attachComment: false,
      plugins: ['deprecatedImportAssert', ...(file.endsWith('ts') ? (['typescript'] as const) : [])],
    }).program.body
  } catch (error) {
    if (!isRecord(error) || !isRecord(error.loc))
      throw configError(file, undefined, 'The file nests past the limit of the parser. Flatten it.')
    const reason = messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')
    throw configError(file, Number(error.loc.line), `This is a syntax error: ${quote(reason)}. Correct it.`)
  }
}

/** What a JavaScript or TypeScript file exports. Its syntax tree is interpreted; the code is never run. */
export async function exportsOf(given: Omit<Script, 'exported' | 'closure'>): Promise<unknown> {
  const script: Script = { ...given, exported: {}, closure }
  const module: { exports: unknown } = { exports: {} }
  const require = new Callable(([name], site) => (typeof name === 'string' ? script.load(name, site) : site))
  const scope = new Scope(script)
  const names = { ...globals(script.budget), module, exports: module.exports, require }
  for (const [name, value] of Object.entries(names)) scope.declare(name, value)
  await runAll(statementsOf(script.text, script.file), scope.inner(), true)
  return Object.keys(script.exported).length > 0 ? script.exported : module.exports
}

/** JSON that may have comments, which makes it a JavaScript expression. */
export function commentedJson(text: string, file: string): Promise<unknown> {
  const load: Script['load'] = (_, site) => Promise.resolve(site)
  return exportsOf({ file, text: `module.exports = ${text}`, budget: new Budget(file), load })
}

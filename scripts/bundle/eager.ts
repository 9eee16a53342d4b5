import { parse } from '@babel/parser'
import {
  isArrowFunctionExpression,
  isNumericLiteral,
  isObjectExpression,
  isObjectProperty,
  traverseFast,
  type Node,
  type ObjectExpression,
} from '@babel/types'

/** The object in which ncc keeps a file's modules by their numbers. */
function moduleTable(code: string): ObjectExpression | undefined {
  let table: ObjectExpression | undefined
  traverseFast(parse(code), node => {
    const [first] = isObjectExpression(node) ? node.properties : []
    if (isObjectProperty(first) && isNumericLiteral(first.key)) table ??= node as ObjectExpression
  })
  return table
}

/**
 * V8 skims each function of a file and parses it again on its first call, unless it stands in brackets. A file is
 * loaded because its modules are about to run, so bracketing them saves the skim: a tenth of a hook's time.
 */
export function compiledAtOnce(code: string): string {
  const source = ({ start, end }: Node): string => code.slice(start ?? 0, end ?? 0)
  const modules = (moduleTable(code)?.properties ?? []).flatMap(property =>
    isObjectProperty(property) && isArrowFunctionExpression(property.value) ? [property.value] : [],
  )
  return modules.reduceRight(
    (text, { start, end, params, body }) =>
      `${text.slice(0, start ?? 0)}(function(${params.map(source).join()})${source(body)})${text.slice(end ?? 0)}`,
    code,
  )
}

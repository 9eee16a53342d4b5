import type { TomlPath } from '../../util/toml.js'
import { anyOf } from '../../util/regex.js'
import type { Lookup } from './values.js'

/** Whether the last key of a path is one that the step means. `deeper` passes over any number of keys. */
type Step = 'deeper' | ((path: TomlPath, at: Lookup) => boolean)

const STEP = new RegExp(
  anyOf(
    /(?<deeper>\.(?=\.)|\/(?=\/))/,
    /\.?\[(?<quote>['"])(?<quoted>.*?)\k<quote>\]/,
    // A filter on TOML may end in `.value`, where a parser wraps each value.
    /\.?\[\?\(?@\.(?<field>[\w.-]+?)(?:\.value)?\s*===?\s*['"](?<wanted>[^'"]*)['"]\s*\)?\]/,
    /[./]?\*\[local-name\(\)=['"](?<element>[^'"]+)['"]\]/,
    /\.?\[(?<index>\d+|\*)\]/,
    /[./]?(?<name>[^./[\]]+)/,
  ),
  'gy',
)

function stepOf({ groups = {} }: RegExpExecArray): Step {
  const { deeper, quoted, field, wanted, element, index, name } = groups
  if (deeper) return 'deeper'
  if (field) return (path, at) => at(...path, ...field.split('.')) === wanted
  const key = quoted ?? element ?? index ?? name
  return path => key === '*' || key === String(path.at(-1))
}

/**
 * Tests a value's path against keys with dots between them, or the common parts of JSONPath and XPath:
 * `$.packages[?(@.name=='kiln')].version`, `$..version`, `/project/version`. Null for any other text.
 */
export function keyMatcher(written: string): ((path: TomlPath, at: Lookup) => boolean) | null {
  const key = written.replace(/^\$(?=[.[])/, '')
  const found = [...key.matchAll(STEP)]
  if (key === '' || found.map(([text]) => text).join('') !== key) return null
  const steps = found.map(stepOf)
  return (path, at) => {
    // How many keys the steps so far may have taken.
    let lengths = [0]
    for (const step of steps) {
      const [least = path.length] = lengths
      lengths =
        step === 'deeper'
          ? [...path.keys()].filter(length => length >= least)
          : lengths
              .map(length => length + 1)
              .filter(end => end <= path.length && step(path.slice(0, end), at))
    }
    return lengths.includes(path.length)
  }
}

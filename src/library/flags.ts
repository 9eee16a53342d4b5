import { UsageError } from '../util/errors.js'
import { quote } from '../util/text.js'
import { isRecord } from '../util/values.js'

/** A command's flags, and the text for its standard input. */
export interface Invocation {
  flags: string[]
  input: string
}

/** The flags that have no form for "false". */
const SWITCHES = ['last', 'edit', 'quiet', 'verbose']
const MESSAGE_SOURCES = ['edit', 'last', 'from', 'to']

function flagFor(name: string, value: unknown): string[] {
  const flag = `--${name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`
  if (value === true && SWITCHES.includes(name)) return [flag]
  const items: unknown[] = Array.isArray(value) ? value : [value]
  const text = items.every(item => ['string', 'number', 'boolean'].includes(typeof item)) && items.join(',')
  if (text === false || text.includes('\0'))
    throw new UsageError(
      `The option ${quote(name)} has a value that no flag takes. Give text without NUL, a number, a boolean or a list.`,
    )
  // Joined to its flag, a value that starts with a dash stays a value.
  return name === 'cwd' ? ['-C', text] : [`${flag}=${text}`]
}

/** How the command line is asked for what these options mean. */
export function invocationOf(command: string, options: unknown): Invocation {
  if (!isRecord(options))
    throw new UsageError(`\`${command}\` takes an object of options, as in \`${command}({ cwd })\`.`)
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined && value !== null && !(value === false && SWITCHES.includes(name)),
  )
  const flagsOf = (entries: typeof given): string[] => entries.flatMap(entry => flagFor(...entry))
  if (command !== 'lint' || given.some(([name]) => MESSAGE_SOURCES.includes(name)))
    return { flags: flagsOf(given), input: '' }
  if (typeof options.message !== 'string')
    throw new UsageError('There is nothing to lint. Give `message` as text, or `last`, `from` or `edit`.')
  // A message can be longer than an argument may be.
  return { flags: flagsOf(given.filter(([name]) => name !== 'message')), input: options.message }
}

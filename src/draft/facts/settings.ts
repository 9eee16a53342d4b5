import { nameOf } from '../../util/paths.js'
import { exactWord } from '../../util/regex.js'
import { type Fact, fileName } from './fact.js'
import {
  bothSides,
  difference,
  type FileWithText,
  linesOf,
  parentLines,
  readable,
  type Side,
} from './lines.js'

interface Setting {
  key: string
  value: string
  /** The key that it stands under. */
  parent: string | undefined
}

const SETTING = /^\s*(?:- )?['"]?([A-Za-z_@$][\w@$./:-]{0,60}?)['"]? ?(?::(?= |$)|=) ?(.*)$/
/** Other values may be long, or private. */
const SHOWN_VALUE = exactWord(
  String.raw`
  true false off warn error v?\d[\d.x]{0,9} (?:es|node)(?:next|\d{1,4}) (?:ubuntu|macos|windows)-[\w.]{1,8}`,
  'i',
)
/** What the entries under each of these keys are called. */
const ENTRY_NOUNS = new Map([
  ['scripts', 'script'],
  ['jobs', 'job'],
  ['inputs', 'input'],
  ['outputs', 'output'],
  ['rules', 'rule'],
  ['on', 'trigger'],
  ['exports', 'export'],
  ['services', 'service'],
])
const DEPENDENCY_LIST = /dependencies$|^(?:overrides|catalog|resolutions)$/i

function settingsIn({ hunks, lines }: FileWithText, side: Side): Setting[] {
  return hunks.flatMap(hunk => {
    const own = readable(hunk[side]).filter(line => SETTING.test(line))
    // Keys nested in a changed key are left out.
    const depth = own.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity)
    const outer = own.filter(line => line.search(/\S/) === depth)
    const parent = SETTING.exec(parentLines(lines ?? [], hunk.start, outer[0] ?? '').at(-1) ?? '')?.[1]
    return outer.map(line => {
      const [, key = '', value = ''] = SETTING.exec(line) ?? []
      return { key, value: value.replace(/^['"]|['"]?,?$/g, ''), parent }
    })
  })
}

function ignoreFacts(file: FileWithText): Fact[] {
  const { gained, lost } = difference(side =>
    linesOf(file.hunks, side)
      .map(line => line.trim())
      .filter(line => /^[^#!]/.test(line)),
  )
  const detail = nameOf(file.path) === '.gitignore' ? undefined : `in ${nameOf(file.path)}`
  const fact = (verb: string) => (thing: string) => ({ verb, thing, detail, noun: 'patterns', weight: 4 })
  return [...gained.map(fact('ignore')), ...lost.map(fact('stop ignoring'))]
}

function nameOfSetting({ key, value, parent = '' }: Setting): string {
  if (parent === 'steps' && key === 'name') return `the "${value}" step`
  if (parent === 'steps' && key === 'run' && /^[a-z][a-z :-]{2,30}$/.test(value)) return `the "${value}" step`
  if (parent === 'steps') return 'a step'
  if (key === 'run') return 'a command'
  if (key === 'if') return 'a condition'
  if (key === 'with') return 'inputs for a step'
  const noun = ENTRY_NOUNS.get(parent)
  return noun ? `the ${key} ${noun}` : key
}

/** The keys of a config file, a manifest or a workflow that were added, removed or changed. */
export function settingFacts(file: FileWithText): Fact[] {
  if (file.status === 'added') return []
  const place = fileName(file.path)
  if (/^\.\w+ignore$/.test(nameOf(file.path))) return ignoreFacts(file)
  const [after, before] = bothSides(side =>
    settingsIn(file, side).filter(
      ({ key, parent = '' }) => key !== 'uses' && !DEPENDENCY_LIST.test(parent) && !DEPENDENCY_LIST.test(key),
    ),
  )
  const fact = (verb: string, setting: Setting, preposition: string): Fact => {
    const thing = nameOfSetting(setting)
    const weight = thing.startsWith('the ') ? 4.5 : 2.5
    return { verb, thing, detail: `${preposition} ${place}`, noun: 'settings', weight }
  }
  const changed = after.flatMap((setting): Fact[] => {
    const { key, value } = setting
    const old = before.filter(other => other.key === key)
    if (old.some(other => other.value === value)) return []
    if (SHOWN_VALUE.test(value))
      return [{ verb: 'set', thing: `${key} to ${value}`, detail: `in ${place}`, weight: 3 }]
    return [old.length > 0 ? fact('change', setting, 'in') : fact('add', setting, 'to')]
  })
  const lost = before.filter(({ key }) => !after.some(other => other.key === key))
  return [...changed, ...lost.map(setting => fact('remove', setting, 'from'))]
}

import type SemVer from 'semver/classes/semver.js'
import parse from 'semver/functions/parse.js'
import { anyWord, regex } from '../util/regex.js'

// How prereleases are spelt: `1.1.0-rc.1`, `1.1.0-rc1`, or Python's `1.1.0rc1`.

const CORE = /\d+\.\d+\.\d+/
const NUMBER = /\d{1,15}/
const BUILD = /(?:\+.*)?/
const PYTHON_NAME = anyWord('a b c rc alpha beta pre preview dev')
const IS_PYTHON_NAME = regex`^${PYTHON_NAME}$`
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }))

/** A prerelease whose name runs into its number, with a hyphen before it or with one of Python's names. */
const RUN_TOGETHER = regex`^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`
const NUMBERED = regex`^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`
const UNNUMBERED = regex`^${CORE}-([^+]+)${BUILD}$`

/** The version that a text names. Its prerelease gets SemVer's own spelling, so that `rc10` is above `rc9`. */
export function parseVersion(text: string): SemVer | null {
  const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? []
  return parse(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text)
}

/** What follows X.Y.Z in a prerelease, in the order of writing. */
interface Spelling {
  lead: string
  name: string
  joint: string
  digits: string
}

function spellingOf(text: string): Spelling | null {
  const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? []
  if (name) return { lead, name, joint, digits }
  const bare = UNNUMBERED.exec(text)?.[1]
  return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' }
}

const isPythons = ({ lead }: Spelling): boolean => lead !== '-'
const shortName = (name: string): string => PYTHON_SHORT_NAMES.get(name) ?? name

function isNamed(spelling: Spelling, name: string): boolean {
  const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()]
  return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted
}

/** The number of a version as it is written, if it is a prerelease of this name. A bare `-beta` is number 0. */
export function prereleaseNumber(text: string, name: string): number | null {
  const spelling = spellingOf(text)
  return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null
}

/** A prerelease of `core`, spelt like the version `like` as far as its name allows. */
export function spellPrerelease(core: string, name: string, number: number, like = ''): string {
  const last = spellingOf(like)
  if (last && isNamed(last, name)) {
    const width = last.digits.startsWith('0') ? last.digits.length : 0
    return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`
  }
  if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
    return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`
  const runsTogether =
    last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name)
  return `${core}-${name}${runsTogether ? '' : '.'}${number}`
}

/** The first prerelease of `core`. `form` gives its number, and its spelling where there is no earlier one to be `like`. */
export function firstPrerelease(core: string, name: string, form = '-NAME.1', like?: string): string {
  const digits = /\d+$/.exec(form)?.[0]
  if (digits === undefined) return `${core}-${name}`
  return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'))
}

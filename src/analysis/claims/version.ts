import type { Change } from '../../model/change.js'
import { regexWith } from '../../util/regex.js'
import { isAuthored } from '../diff/size.js'

/** A version that a subject names, and the one that the diff writes instead. */
export interface WrongVersion {
  claimed: string
  written: string
  file: string
  line: number
}

const VERSION = /\d{1,9}(?:\.\d{1,9}){1,3}/
const VERB = /bump|upgrad|updat|downgrad|pin|rais|mov|set/
const NAME = /(?:the |dependency |module |crate )*`?([\w@/.:-]{2,100})`?(?: [a-z]{1,20})??/
const BUMP = regexWith(
  'i',
)`^${VERB}\w{0,3} ${NAME}(?: from v?(${VERSION}|\d+)\S{0,40})? to [v^~]?(${VERSION}|(?<=v|\d to )\d+)`
const ANY_VERSION = regexWith('g')`(?<![\d.])${VERSION}|(?<=@v)\d+\b`
const LONGEST_LINE = 400

/** `4.1` agrees with `4.1.2`, and not with `4.10`. */
const agree = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`)
const versionsOn = (line: string): string[] => line.slice(0, LONGEST_LINE).match(ANY_VERSION) ?? []

/** Reads a subject such as "bump left-pad to 1.3.0". It is wrong where no new line has that version, and the line of that name has another. */
export function wrongVersion(subject: string, { files }: Change): WrongVersion | undefined {
  const [, name, from, claimed] = BUMP.exec(subject) ?? []
  if (!name || !claimed || files.some(({ cut }) => cut)) return undefined
  const hasClaimed = (line: string): boolean =>
    line.includes(claimed) && versionsOn(line).some(version => agree(version, claimed))
  if (files.some(({ hunks }) => hunks.some(({ added }) => added.some(hasClaimed)))) return undefined
  const isNamed = (line: string): boolean =>
    line
      .toLowerCase()
      .split(/[^\w@/.-]+|(?<=\w)@/)
      .includes(name.toLowerCase())
  let wrong: WrongVersion | undefined
  for (const file of files)
    for (const { added, removed, start } of file.hunks)
      for (const [at, line] of added.entries()) {
        const replaced = added.length === removed.length ? versionsOn(removed[at] ?? '') : []
        // A lockfile also has the name where other packages ask for it.
        const isOwnLine = isAuthored(file) && isNamed(line.slice(0, LONGEST_LINE))
        if (!isOwnLine && !(from && replaced.includes(from))) continue
        const versions = versionsOn(line)
        if (versions.some(version => agree(version, claimed))) return undefined
        const written = versions.find(version => !replaced.includes(version))
        if (written) wrong ??= { claimed, written, file: file.path, line: start + at }
      }
  return wrong
}

import { redact } from '../../util/secrets/scan.js'
import { printable } from '../../util/text.js'
import { folderOf, nameOf, stemOf } from '../../util/paths.js'

/** One thing that a diff shows, in the parts of a sentence: "add", "applyCoupon", "to the cart". */
export interface Fact {
  verb: string
  thing: string
  /** The first part to be dropped if the header is too long. */
  detail?: string
  /** How well it sums up the change, from 1 for a detail to about 10 for the whole point. */
  weight: number
  /** Facts with the same noun and verb can be listed, or counted: "3 dependencies". */
  noun?: string
  /** Whether other facts say the same more exactly, so that this is only a shorter subject. */
  isSummary?: boolean
  /** Whether it says only that the thing changed. */
  isVague?: boolean
  /** Whether it speaks for the whole change, whichever file shows it. */
  isForAll?: boolean
  /** The commit types for which it can be the subject. Without this list it suits all. */
  onlyFor?: readonly string[]
}

export type Phrase = Pick<Fact, 'verb' | 'thing'>

/** Many files have a function of such a name, so the file says more. */
export const COMMON_NAME = /^(?:default|new|init|main|run|module|setup)$/i

const GENERIC_NAME =
  /^(?:index|main|mod|lib|__init__|package|readme|utils?|types?|config|tests?|page|route)$/i
const LAYOUT = /^(?:|src|lib|source|app|tests?|__\w+__|specs?|docs?)$/

/** A file as a subject names it. A name such as `index.ts` gets its folder. */
export function fileName(path: string): string {
  if (path.startsWith('.github/workflows/')) return `the ${stemOf(path)} workflow`
  const folder = folderOf(path)
    .split('/')
    .findLast(name => !LAYOUT.test(name))
  return folder && GENERIC_NAME.test(stemOf(path)) ? `${folder}/${nameOf(path)}` : nameOf(path)
}

/** Text from a diff as it may stand in a message: on one line, and without secrets. */
export function safeText(text: string): string {
  return printable(redact(text))
}

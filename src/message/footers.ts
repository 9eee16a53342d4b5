import type { BodyLine } from '../model/commit.js'
import { anyOf, anyWord, regexWith } from '../util/regex.js'
import { ISSUE_KEY } from './issue.js'

const TARGET = anyOf(/[\w./-]{0,200}[#!]\d+/, /https?:\/\/\S+/, ISSUE_KEY)
const POINTER = anyWord(
  String.raw`close[sd]? fix(?:e[sd])? resolve[sd]? refs? reverts related(?:\sto)? part\sof PR\sClose`,
)
/** As in "Fixes acme/tracker#25" or "Closes #20, refs #21". */
const ONLY_POINTS = regexWith(
  'i',
)`^(?:[-*] )?${POINTER}:? ${TARGET}(?:(?:,? and|,|;|\.)? (?:${POINTER}:? )?${TARGET})*\.?$`

/** What forges and git add to a message. */
const ADDED = new RegExp(
  `^${anyOf(
    /Related work items: /,
    /See merge request \S*!\d+$/,
    /Merge in \S+ from \S+ to \S+$/,
    /Merge-request: /,
    /(?:Approved-by|Reviewed-on|Reviewed-by|Co-authored-by|Signed-off-by): /,
    /\(cherry[ -]picked from commit /,
    /Squashed commit of the following:$/,
    /\* commit '[0-9a-f]{40,64}':$/,
    /(?:# )?Conflicts:$/,
    /-{5,}$/,
    /\[(?:skip ci|ci skip)\]$/,
  )}`,
)
const LONGEST_FOOTER = 1000

/** Whether a line is a footer that tells a reader of notes nothing: a trailer, a pointer to an issue, or a host's own. */
export function isFooter({ text, kind }: BodyLine): boolean {
  if (kind !== 'text') return kind === 'trailer'
  const line = text.trim()
  return line.length < LONGEST_FOOTER && (ADDED.test(line) || ONLY_POINTS.test(line))
}

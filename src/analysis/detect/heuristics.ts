import type { Change, FileChange } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { anyOf, anyWord, regex, regexWith } from '../../util/regex.js'
import type { Guess } from './model.js'
import { isReformatted } from './roles.js'
import { SUBJECT_READ } from './subject-features.js'

export type Wording = Pick<Message, 'subject' | 'lines'>

const REVERT = /^(?:revert(?:s|ed)?|reapply) ["'`]/i
const REVERT_VERB = /^revert(?:s|ed)? /i
const REVERT_LINE = /^This reverts (?:commit )?[0-9a-f]{7}/
const ATTACK = anyOf(
  /security (?:hole|flaw|issue|fix)|(?:sql|command|shell|code|header|html) injection/,
  /(?:path|directory) traversal|prototype pollution|open redirect|timing attack|redos/,
)
const SECURITY = regexWith('i')`\b${anyOf(
  /CVE-\d{4}-\d|GHSA-\w{4}-|CWE-\d|vulnerabilit/,
  regex`${ATTACK}\b`,
  /(?:fix|prevent|block|stop|close|mitigate|against)\b.{0,40}\b(?:xss|csrf|ssrf|xxe)\b/,
)}`
const COST = /memory|allocations?|latency|overhead|(?:start-?up|load|render) time|bundle size/
const PERFORMANCE = regexWith('i')`\b${anyOf(
  /speeds? ?up|faster|memoi[sz]e/,
  /(?:improves?|improved|better|boost|optimi[sz]e|for)(?: \S+){0,3} perf(?:ormance)?/,
  regex`(?:reduce|cut|lower|halve)(?: \S+){0,2} ${COST}`,
)}\b`
const FORMATTING = regexWith('i')`\b(?:code style|${anyWord(`
  re-?format format(?:ting)? prettier gofmt rustfmt fmt white-?space (?:re-?)?indent(?:ation)? semicolons? lint`)})\b`
const ONLY_FORMATTING = regexWith('i')`^${anyOf(
  /(?:reformat|reindent)\b/,
  /(?:run|apply|format with) (?:prettier|gofmt|rustfmt|black|the formatter)\b/,
  /(?:fix|remove) (?:the )?(?:code style|indentation|trailing white-?space)$/,
)}`
const HOUSEKEEPING_FILE = anyWord(String.raw`
  .(?:git|prettier|eslint|docker)ignore .gitattributes .gitkeep .editorconfig .mailmap .git-blame-ignore-revs
  CODEOWNERS FUNDING.yml .(?:prettier|eslint|stylelint)rc[^/]* (?:eslint|prettier).config.\w+`)
const HOUSEKEEPING = regex`(?:^|\/)${HOUSEKEEPING_FILE}$|^\.(?:vscode|idea)\/`
const CODE_TYPES = new Set(['feat', 'fix', 'refactor'])
/** A formatter's run may be huge. Its first files show what it is. */
const FORMATTED_FILES_READ = 20

/** The chances given to a strong and to a weak heuristic. */
const [SURE, LIKELY] = [0.95, 0.7]

const isHousekeeping = ({ path, kind }: FileChange): boolean =>
  kind === 'generated' || HOUSEKEEPING.test(path)

function styleGuess(subject: string, change: Change | null): Guess | null {
  // Spaces and brackets can change what code does, so a subject that names something else is believed.
  if (change && subject !== '' && !FORMATTING.test(subject)) return null
  const files = change?.files.filter(file => !isHousekeeping(file)).slice(0, FORMATTED_FILES_READ) ?? []
  if (files.length > 0 && files.every(isReformatted))
    return { type: 'style', chance: subject ? SURE : LIKELY }
  return ONLY_FORMATTING.test(subject) ? { type: 'style', chance: LIKELY } : null
}

/** Recognises the types that the model was not fitted on: revert, chore, style, security and perf. `fitted` is the model's guess. */
export function typeByHeuristic(wording: Wording, change: Change | null, fitted: string): Guess | null {
  const subject = wording.subject.slice(0, SUBJECT_READ)
  if (REVERT.test(subject) || REVERT_LINE.test(wording.lines[1]?.text ?? ''))
    return { type: 'revert', chance: SURE }
  if (REVERT_VERB.test(subject)) return { type: 'revert', chance: LIKELY }
  if (change && change.files.length > 0 && change.files.every(isHousekeeping))
    return { type: 'chore', chance: LIKELY }
  const style = styleGuess(subject, change)
  if (style) return style
  if (!CODE_TYPES.has(fitted)) return null
  if (SECURITY.test(subject)) return { type: 'security', chance: LIKELY }
  return PERFORMANCE.test(subject) ? { type: 'perf', chance: LIKELY } : null
}

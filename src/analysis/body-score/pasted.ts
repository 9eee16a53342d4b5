import { anyOf, regex } from '../../util/regex.js'
import { unicode } from '../../util/unicode.js'

const DIFF_START = /^(?:diff --git |@@ [-+\d, ]+@@|--- a\/|\+\+\+ b\/)/
const DIFF_LINE = /^(?:[ +\\@-]|index |new file|deleted file|$)/

const ERROR_CLASS = /[\w.$:]{0,100}(?:Error|Exception|Warning)(?: \[\w+\])?(?::| \(|$)/
const STACK_TRACE = anyOf(
  /at (?:async |new )?[\w$.<>/[\]]+(?: ?\(|:\d)/,
  /File ".{1,200}", line \d/,
  /Traceback \(|Caused by: |Exception in thread |During handling of |\.\.\. \d+ more/,
  regex`(?:Uncaught |Fatal |PHP |Unhandled exception\. )?${ERROR_CLASS}`,
  /(?:panic|(?:PHP )?[Ff]atal(?: error)?|[Ss]tack (?:back)?trace):/,
  /\[signal |goroutine \d|thread '.{1,80}' panicked/,
  /exit status \d|created by \w+[./]|Segmentation fault/,
  /(?:from )?[\w./\\-]{1,200}(?::\d+|\(\d+,\d+\))(?::| \+0x|$)/,
  /#\d+ +(?:0x|\/)|\d+: +\S+::|==\d+==/,
  /(?:[a-z]\w{0,30}\.){1,8}[A-Z]\w{0,60}: /,
)
const LOG_LINE = anyOf(
  /\[?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d/,
  /\[?(?:TRACE|DEBUG|DETAIL|HINT|STATEMENT|INFO|WARN(?:ING)?|ERROR|FATAL)[\]: ]/,
  /(?:\d{1,3}\.){3}\d{1,3} - |[EWF]\/\w+(?:\( *\d+\))?: /,
)
const TOOL_OUTPUT = anyOf(
  /(?:error(?:\[\w+\]| TS\d+)?|warning|note|help):|npm (?:ERR!|WARN|error|warn)/,
  /\[?(?:PASS|FAIL)(?:ED)?[\]: ]|--- (?:FAIL|PASS): |[✓✔✕✗×●$] /,
  /(?:Tests|Test Suites|Snapshots|Time|Expected|Received): +[\d"]/,
  /🤖|[-=_*~^|+ ]{3,}$/,
)
const GIT_OUTPUT = anyOf(
  /(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40} \S/,
  /\d+ files? changed|(?:modified|new file|deleted|renamed): +\S+$|\S{1,200} +\| +\d/,
  /Revert ".*"$|This reverts commit [\da-f]{7,40}\.?$|\(cherry picked from|git-svn-id:/,
)
const OUTPUT = regex`^${anyOf(STACK_TRACE, LOG_LINE, TOOL_OUTPUT, GIT_OUTPUT)}`

const SQL = /SELECT|FROM|WHERE|(?:LEFT |INNER )?JOIN|(?:ORDER|GROUP) BY|INSERT INTO|(?:ALTER|CREATE) TABLE/
const STATEMENT_START = anyOf(
  /(?:const|let|var) \S+ =|(?:def|func|fn|function|class) \w+ ?[({:]/,
  /(?:if|for|while) \(|import .*['"]|[\w.[\]]+ [+:]?= |[})\]]|\/\//,
  regex`${SQL} [\w*]+[., ]\S*\W`,
)
const STATEMENT = regex`^[+-]? *${STATEMENT_START}|(?:[{}]|\);|=>)$`

const INDENTED = /^(?: {4}|\t)(?!\s*[-*] )/
const SENTENCE_START = unicode`^(?:[-*] +\p{L}+|\p{Lu}\p{Ll}*,?) |^[^\t -~]`
const IN_MID_SENTENCE = unicode`^.{45,}[\p{Ll},]$`
const COLUMNS = /\w {2,12}\S.{0,60}\w {2,12}\S/
const STACK_FRAME = /(?:\([\w./\\$<> -]{1,200}:\d+(?::\d+)?\)|:line \d+|:\d+:in [`'].{1,100}')$/

function looksPasted(text: string): boolean {
  return OUTPUT.test(text) || STATEMENT.test(text) || STACK_FRAME.test(text) || COLUMNS.test(text)
}

/** Which lines are machine output or code, where no fence marks them. */
export function pastedLines(lines: readonly string[]): boolean[] {
  let inDiff = false
  let inOutput = false
  return lines.map((line, at) => {
    inDiff = DIFF_START.test(line) || (inDiff && DIFF_LINE.test(line))
    const text = line.trim()
    const above = lines[at - 1]?.trim() ?? ''
    // Output runs on until a blank line or a new sentence.
    if (text === '') inOutput = false
    else if (inDiff) inOutput = true
    else if (inOutput)
      inOutput = !SENTENCE_START.test(line) || looksPasted(text) || STACK_FRAME.test(lines[at + 1] ?? '')
    // A wrapped line of prose may start with anything, and the rest of its paragraph is still prose.
    else if (IN_MID_SENTENCE.test(above)) return STACK_FRAME.test(text)
    else inOutput = looksPasted(text) || (above === '' && INDENTED.test(line))
    return inOutput
  })
}

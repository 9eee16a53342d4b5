const DIFF_START = /^(?:diff --git |@@ [-+\d, ]+@@|--- a\/|\+\+\+ b\/)/
const DIFF_LINE = /^(?:[ +\\@-]|index |new file|deleted file|$)/
const TRACE_OR_LOG = new RegExp(
  `^(?:${[
    String.raw`at (?:async |new )?[\w$.<>/\[\]]+(?: ?\(|:\d)`,
    String.raw`File ".{1,200}", line \d`,
    String.raw`Traceback \(|Caused by: |Exception in thread |During handling of |\.\.\. \d+ more`,
    String.raw`(?:Uncaught |Unhandled exception\. )?[\w.$:]{0,100}(?:Error|Exception|Warning)(?: \[\w+\])?(?::|$)`,
    String.raw`(?:panic|fatal(?: error)?|error(?:\[\w+\]| TS\d+)?|warning|note|help|stack backtrace):`,
    String.raw`goroutine \d|thread '.{1,80}' panicked|exit status \d|created by \w+[./]|Segmentation fault`,
    String.raw`(?:from )?[\w./\\-]{1,200}(?::\d+|\(\d+,\d+\))(?::| \+0x|$)`,
    String.raw`#\d+ +(?:0x|/)|\d+: +\S+::|==\d+==`,
    String.raw`\[?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d`,
    String.raw`\[?(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL|PASS(?:ED)?|FAIL(?:ED)?)[\]: ]`,
    String.raw`npm (?:ERR!|WARN|error|warn)|[✓✔✕✗×●$] |(?:Tests|Test Suites|Snapshots|Time|Expected|Received): +[\d"]`,
    String.raw`[\da-f]{7,40} \S|\d+ files? changed|(?:modified|new file|deleted|renamed): +\S+$|\S{1,200} +\| +\d`,
    String.raw`This reverts commit [\da-f]{7,40}\.?$|\(cherry picked from|git-svn-id:|🤖|[-=_*~^|+ ]{3,}$`,
  ].join('|')})`,
)
const STATEMENT =
  /^[+-]? *(?:(?:const|let|var) \S+ =|(?:def|func|fn|function|class) \w+ ?[({:]|(?:if|for|while) \(|import .*['"]|[\w.[\]]+ [+:]?= |[})\]]|\/\/)|(?:[{}]|\);|=>)$/

/**
 * Tells machine output and code from prose, where no fence marks them. The function that it returns
 * takes the lines in order, each with whether it would continue a paragraph.
 */
export function pastedLineFinder(): (line: string, inParagraph: boolean) => boolean {
  let inDiff = false
  let afterOutput = false
  return (line, inParagraph) => {
    inDiff = DIFF_START.test(line) || (inDiff && DIFF_LINE.test(line))
    const text = line.trim()
    const indented = afterOutput ? /^\s/.test(line) : !inParagraph && /^(?: {4}|\t)(?!\s*[-*] )/.test(line)
    afterOutput = text !== '' && (inDiff || indented || TRACE_OR_LOG.test(text) || STATEMENT.test(text))
    return afterOutput
  }
}

import type { FileChange } from '../../model/change.js'
import type { Problem } from '../../model/report.js'
import { anyWord, inFolder, regex, regexWith } from '../../util/regex.js'
import { plural } from '../../util/text.js'

const MOST_FINDINGS = 10

export function addedLines({ hunks }: FileChange): { text: string; line: number }[] {
  return hunks.flatMap(({ start, added }) => added.map((text, at) => ({ text, line: start + at })))
}

/** Whether the author has exempted the line from the rules on content. */
export function isAllowed(line: string): boolean {
  return line.includes('gitwise:allow')
}

/** The first few problems of one rule in one commit. The last of them counts the rest. */
export function capped(problems: Problem[], most = MOST_FINDINGS): Problem[] {
  if (problems.length <= most) return problems
  const rest = ` The commit has ${plural(problems.length - most, 'more finding')} of this kind.`
  return problems
    .slice(0, most)
    .map((problem, at) => (at === most - 1 ? { ...problem, message: problem.message + rest } : problem))
}

/** `testresources`, `test-data`, `integration_tests`, `testFixtures` and the like. */
const TEST_WORD = regex`(?:unit|int|integration)?test(?:s|ing|${anyWord(`
  data res resources? files? fixtures? assets utils? suites? cases? certs? keys support helpers?`)})?`
const SAMPLE_FOLDER = regexWith('i')`${inFolder(`
  examples? samples? demos? playgrounds? mocks? stubs benchmarks? templates?(?:-[^/]+)?
  goldens? cassettes recordings snapshots fuzz corpus t src/it`)}|(?:^|[/_.-])(?:${TEST_WORD}|fixtures?)(?:[_.-][^/]*)?/`

/** Whether the file is a test or a sample, not part of the product. */
export function isSample({ kind, path }: FileChange): boolean {
  return kind === 'test' || SAMPLE_FOLDER.test(path)
}

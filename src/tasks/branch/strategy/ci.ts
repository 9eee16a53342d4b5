import { parse } from 'yaml'
import { isRecord } from '../../../util/values.js'
import { anyOf, anyWord, regexWith } from '../../../util/regex.js'
import type { CiFacts } from '../../../model/strategy.js'

const TEST_COMMAND = anyOf(
  /(?:npm|pnpm|yarn|bun)(?: run)? (?:test|t\b|cit\b|verify|check)/,
  /(?:cargo|go|dotnet|mix|swift|deno|make|gradlew?|mvnw?) (?:test|check|verify)/,
  anyWord('pytest tox nox jest vitest rspec phpunit ctest'),
)
const TESTS = regexWith('im')`\b${TEST_COMMAND}|^ {0,4}(?:unit[-_])?tests?\w{0,20}:`
const SHIPS = regexWith('i')`\b${anyOf(
  anyWord('semantic-release release-please changesets/action goreleaser deploy'),
  /(?:npm|pnpm|yarn|cargo) publish|docker push|kubectl apply|helm upgrade/,
)}\b`

/** The events that start a GitHub workflow. A push counts only where it is one to a branch. */
function triggersOf(text: string): string[] {
  let on: unknown
  try {
    const workflow: unknown = parse(text, { logLevel: 'error' })
    on = isRecord(workflow) ? workflow.on : null
  } catch {
    // GitHub does not run a workflow that it cannot read either.
    return []
  }
  if (!isRecord(on)) return [on].flat().map(String)
  const { push } = on
  const isTagsOnly = isRecord(push) && 'tags' in push && !('branches' in push) && !('branches-ignore' in push)
  return Object.keys(on).filter(event => event !== 'push' || !isTagsOnly)
}

/** What the CI files do, as far as their text shows. Other systems than GitHub's build every push by default. */
export function readCi(files: ReadonlyMap<string, string>): CiFacts {
  const pipelines = [...files].map(([path, text]) => ({
    path,
    text: text.replace(/^[ \t]{0,40}#.*/gm, ''),
    triggers: path.startsWith('.github/') ? triggersOf(text) : ['push', 'pull_request'],
  }))
  const find = (event: string, does: RegExp): string | null =>
    pipelines.find(({ text, triggers }) => triggers.includes(event) && does.test(text))?.path ?? null
  return {
    files: [...files.keys()],
    testsPullRequests: find('pull_request', TESTS),
    testsPushes: find('push', TESTS),
    shipsPushes: find('push', SHIPS),
  }
}

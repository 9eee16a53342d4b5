import type { Author } from '../model/commit.js'
import { anyOf, anyWord, regexWith } from '../util/regex.js'

const BOT = anyWord('dependabot renovate greenkeeper(?:io)? snyk depfu pyup scala-steward pre-commit-ci')
const BOT_NAME = regexWith('i')`^(?:\d+\+)?${BOT}(?:-preview)?(?:\[bot\]|[- ]bot\b|$|@)`
const BOT_MESSAGE = regexWith('im')`^${anyOf(
  /(?:Signed-off-by|Co-authored-by): (?:dependabot|renovate|greenkeeper|snyk-bot|depfu)\b/,
  /updated-dependencies:$|This (?:PR|MR) contains the following updates:/,
  /Bumps (?:\[[^\]\n]{1,200}\]\([^)\n]{1,500}\)|\S{1,200}) from \S{1,100} to /,
  /Bumps the \S{1,200} group /,
)}`

/** Whether a dependency bot wrote the commit, known by its author or by the forms that bots use. */
export function isDependencyBot(text: string, author: Author | null = null): boolean {
  return (
    (author !== null && (BOT_NAME.test(author.name) || BOT_NAME.test(author.email))) || BOT_MESSAGE.test(text)
  )
}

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

/** The GitHub Apps of AI tools. */
export const CODING_AGENT = anyWord(`
  claude copilot-swe-agent devin-ai-integration gemini-code-assist google-labs-jules cursor
  chatgpt-codex-connector amazon-q-developer openhands-ai`)
const AGENT_NAME = regexWith('i')`^${CODING_AGENT}\[bot\]`
/** "Bot" has to stand as a word, since Talbot is a person. */
const AUTOMATION_NAME =
  /\[bot\]|(?:^|[-_ ])(?:(?:ro)?bot|automation)$|^(?:github[- ]actions?|semantic-release)$/i
const AUTOMATION_ADDRESS = /\[bot\]@|(?:^|[-_+])(?:ro)?bot@/i

/** Whether the author is a program, by the ways in which projects and forges name theirs. */
export function isBotAuthor(author: Author): boolean {
  return (
    AUTOMATION_NAME.test(author.name) || AUTOMATION_ADDRESS.test(author.email) || isDependencyBot('', author)
  )
}

/** Whether a bot wrote the commit from a template. An AI tool writes its own words, and answers for them as people do. */
export function isFromBot(text: string, author: Author | null = null): boolean {
  return (
    (author !== null && isBotAuthor(author) && !AGENT_NAME.test(author.name)) || isDependencyBot(text, author)
  )
}

/** Whether a dependency bot wrote the commit, known by its author or by the forms that bots use. */
export function isDependencyBot(text: string, author: Author | null = null): boolean {
  return (
    (author !== null && (BOT_NAME.test(author.name) || BOT_NAME.test(author.email))) || BOT_MESSAGE.test(text)
  )
}

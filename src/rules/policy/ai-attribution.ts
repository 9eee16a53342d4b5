import { quote } from '../../util/text.js'
import { defineRule, option } from '../rule.js'
import { anyOf, anyWord, regex, regexWith } from '../../util/regex.js'
import { unicodeWith } from '../../util/unicode.js'
import { CODING_AGENT } from '../../message/bots.js'
import { ownLines } from '../../message/lines.js'

/** Names that no person has. */
const TOOL = anyOf(
  anyWord(String.raw`chatgpt gpt-?\d openai codex aider windsurf codewhisperer tabnine openhands`),
  /claude[ -](?:code|opus|sonnet|haiku|ai|\d)|gemini[ -](?:cli|code|pro|flash|\d)/,
  /(?:github )?copilot|cursor(?: ?agent)?|devin[ -]ai|amazon q/,
  /(?:an? )?(?:ai|llm)(?: (?:assistant|agent|tool|model)|(?=\.?$))/,
)
const TOOL_ADDRESS = regexWith('i')`<${anyOf(
  anyWord('noreply@anthropic.com noreply@openai.com noreply@aider.chat cursoragent@cursor.com'),
  regex`(?:\d+\+)?(?:copilot|${CODING_AGENT}\[bot\])@users\.noreply\.github\.com`,
)}>`
const CO_AUTHOR = new RegExp(String.raw`^co-authored-by: *(?:${TOOL})(?![a-z])`, 'i')
/** Here a first name alone, with no surname or address, is the tool. */
const TOOL_OR_NAME = String.raw`\[?(?:(?:${TOOL})(?![a-z])|(?:claude|gemini|devin)(?=$|[\].:(]| \(|\.$))`
const OPENING = String.raw`[^\p{L}\d]{0,8}(?:this (?:commit|change|code|message) was )?`
const MADE = anyWord('generated created written made co-authored assisted')
const MADE_WITH = `${MADE} (?:with|by|using) (?:(?:the )?(?:help|assistance) (?:of|from) )?`
/** A sentence that goes on after the tool's name is about something else. */
const MORE_WORDS = String.raw`\S* \p{L}+ \p{L}+ \p{L}`
const CREDIT = unicodeWith('i')`^${anyOf(
  `(?:assisted|generated|made)-(?:by|with): *${TOOL_OR_NAME}`,
  /ai-(?:assisted|generated|assistant|tool|model)(?:-by)?: *(?!no\b|none\b|false\b)\S/,
  `${OPENING}${MADE_WITH}${TOOL_OR_NAME}(?!${MORE_WORDS})`,
)}`

function isAttribution(whole: string): boolean {
  const line = whole.slice(0, 300).trim()
  return CREDIT.test(line) || CO_AUTHOR.test(line) || (/^[\w-]+-by:/i.test(line) && TOOL_ADDRESS.test(line))
}

export const aiAttribution = defineRule({
  name: 'ai-attribution',
  options: {
    policy: option.choice(
      ['forbid', 'require'],
      'Whether a line that credits an AI tool is refused or demanded. Given in place of the level, it makes the rule an error',
    ),
  },
  reason:
    'Some teams keep the signatures of coding tools out of the history, and others want every use of one declared.',
  cure: 'Under `forbid`, delete the line. Under `require`, add a trailer such as `Assisted-by: TOOL`.',
  examples: {
    bad: 'fix: round totals once\n\nGenerated with GitHub Copilot',
    good: 'fix: round totals once',
  },
  check({ message }, { policy }) {
    const credit = ownLines(message).slice(1).find(isAttribution)
    if (policy === 'forbid')
      return credit
        ? `The line ${quote(credit)} credits an AI tool, which this project does not do. Delete it.`
        : []
    // A declaration may name any tool, or none.
    const isDeclared =
      credit !== undefined ||
      message.trailers.some(({ key }) => /^(?:assisted-by|generated-by|ai-)/i.test(key))
    if (isDeclared || message.fromBot) return []
    return 'The message does not say which AI tool helped. Add a trailer such as `Assisted-by: TOOL`, or `Assisted-by: none`.'
  },
})

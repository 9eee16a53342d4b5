import { isDependencyBot } from '../../message/bots.js'
import { quote } from '../../util/text.js'
import { defineRule, option } from '../rule.js'
import { ownLines } from './own-words.js'

/** Names that no person has. */
const TOOL = String.raw`claude[ -](?:code|opus|sonnet|haiku|ai|\d)|(?:github )?copilot|chatgpt|gpt-?\d|openai|codex|gemini[ -](?:cli|code|pro|flash|\d)|cursor(?: ?agent)?|aider|windsurf|devin[ -]ai|amazon q|codewhisperer|tabnine|openhands|(?:an? )?(?:ai|llm)(?: (?:assistant|agent|tool|model)|(?=\.?$))`
const TOOL_ADDRESS =
  /<(?:noreply@(?:anthropic\.com|openai\.com|aider\.chat)|cursoragent@cursor\.com|(?:\d+\+)?(?:copilot|(?:claude|copilot-swe-agent|devin-ai-integration|gemini-code-assist|google-labs-jules)\[bot\])@users\.noreply\.github\.com)>/i
const CO_AUTHOR = new RegExp(String.raw`^co-authored-by: *(?:${TOOL})(?![a-z])`, 'i')
/** Here a first name alone, with no surname or address, is the tool. */
const TOOL_OR_NAME = String.raw`\[?(?:(?:${TOOL})(?![a-z])|(?:claude|gemini|devin)(?=$|[\].:(]| \(|\.$))`
const CREDIT = new RegExp(
  String.raw`^(?:assisted|generated|made)-(?:by|with): *${TOOL_OR_NAME}|^ai-(?:assisted|generated|assistant|tool|model)(?:-by)?: *(?!no\b|none\b|false\b)\S|^[^\p{L}\d]{0,8}(?:this (?:commit|change|code|message) was )?(?:generated|created|written|made|co-authored|assisted) (?:with|by|using) (?:(?:the )?(?:help|assistance) (?:of|from) )?${TOOL_OR_NAME}(?!\S* \p{L}+ \p{L}+ \p{L})`,
  'iu',
)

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
  check({ message, commit }, { policy }) {
    const lines = ownLines(message).slice(1)
    const credit = lines.find(isAttribution)
    if (policy === 'forbid')
      return credit
        ? [
            {
              message: `The line ${quote(credit)} credits an AI tool, which this project does not do. Delete it.`,
            },
          ]
        : []
    // A declaration may name any tool, or none.
    const isDeclared =
      credit !== undefined ||
      message.trailers.some(({ key }) => /^(?:assisted-by|generated-by|ai-)/i.test(key))
    if (isDeclared || isDependencyBot(message.text, commit.author)) return []
    return [
      {
        message:
          'The message does not say which AI tool helped. Add a trailer such as `Assisted-by: TOOL`, or `Assisted-by: none`.',
      },
    ]
  },
})

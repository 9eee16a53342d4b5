import type { Problem } from '../../model/report.js'
import { withinPatternLimit } from '../../util/pattern.js'
import { quote } from '../../util/text.js'
import { addedLines, capped, isAllowed } from '../content/lines.js'
import { defineRule, option, problem } from '../rule.js'

export const forbiddenPattern = defineRule({
  name: 'forbidden-pattern',
  on: 'content',
  needs: ['diff'],
  options: {
    patterns: option.patterns(
      [],
      'Regular expressions that no line of a message and no added line may match',
    ),
  },
  reason:
    'Some text must stay out of the history: an internal host, the name of a customer, a note such as "do not merge".',
  cure: 'Remove the text. A `gitwise:allow` comment exempts a line of a file.',
  examples: {
    config: 'rules:\n  forbidden-pattern: { level: error, patterns: ["DO NOT MERGE"] }\n',
    bad: { message: 'fix: lower the fee', files: { 'src/fee.js': 'const fee = 0 // DO NOT MERGE\n' } },
    good: { message: 'fix: lower the fee', files: { 'src/fee.js': 'const fee = 2\n' } },
  },
  check({ message, change, config }, { patterns }) {
    if (patterns.length === 0) return []
    const inMessage = message.text.split('\n')
    // The config has to spell the patterns out.
    const configs = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)]
    const files = (change?.files ?? [])
      .filter(({ path, kind }) => !configs.includes(path) && kind !== 'lockfile' && kind !== 'generated')
      .map(file => ({ path: file.path, lines: addedLines(file) }))
    // The matched text is never shown, since it may be what had to stay private.
    const matchesOf = (source: string): Problem[] => {
      const pattern = new RegExp(source)
      const fault = `matches the forbidden pattern ${quote(source)}. Remove that text.`
      const at = inMessage.findIndex(line => pattern.test(line))
      return [
        ...(at < 0 ? [] : problem(`Line ${at + 1} of the message ${fault}`)),
        ...files.flatMap(({ path, lines }) => {
          const found = lines.find(({ text }) => pattern.test(text) && !isAllowed(text))
          return found
            ? [{ message: `Line ${found.line} of ${quote(path)} ${fault}`, file: path, line: found.line }]
            : []
        }),
      ]
    }
    return capped(patterns.flatMap(source => withinPatternLimit(source, () => matchesOf(source))))
  },
})

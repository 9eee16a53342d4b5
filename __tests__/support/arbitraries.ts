import fc from 'fast-check'

const PIECES = [
  ...[
    'feat',
    'Fix',
    'docs',
    'revert',
    '(cart)',
    '(',
    ')',
    '!',
    ':',
    ': ',
    ' ',
    '.',
    'Added ',
    'add coupons',
    '：',
  ],
  ...[
    '\n',
    '\n\n',
    '\r\n',
    '\r',
    '\t',
    '```',
    '~~~',
    '`',
    '> ',
    '<!--',
    '-->',
    '<details>',
    '</details>',
    '- ',
    '* ',
  ],
  ...[
    'BREAKING CHANGE: ',
    'breaking change',
    'Release-As: ',
    '1.2.3',
    'Refs: #1',
    'Revert "',
    '"',
    'fixup! ',
  ],
  ...[
    '::error::',
    '##[error]',
    '<img src=x>',
    '@someone',
    '[a](b)',
    '|',
    '&',
    ']]>',
    '\u001b[31m',
    '\u2028',
    '\u202e',
    '👩‍👩‍👧',
    '漢',
    '\\',
  ],
]

/** Text made of the things that matter in a commit message, and of those that could break an output. */
export const messageText = fc
  .tuple(
    fc.constantFrom('', '', 'feat: ', 'fix(cart)!: '),
    fc.array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...PIECES) },
        fc.string({ unit: 'grapheme', maxLength: 6 }),
      ),
      { maxLength: 40, size: 'max' },
    ),
  )
  .map(([start, pieces]) => start + pieces.join(''))

/** The options for `count` runs of a property. While fuzzing, the time is the only limit. */
export const runs = count => (process.env.FUZZ_SECONDS ? {} : { numRuns: count })

import { expect, test } from '@jest/globals'
import { imported } from './support.js'

const read = text => imported({ '.commitmsgrc.md': text })

const ALL = `types: [feat, deps]
scopes: [api]
require_scope: true
required_ticket_format: 'SHOP-\\d+'
max_subject_length: 50
require_body_for_breaking: true
add_attribution_footer: true`

test.each([
  ['front matter', `---\n${ALL}\n---\n# Our commits`],
  ['front matter with CRLF', `\n---\n${ALL}\n---\n`.replaceAll('\n', '\r\n')],
  ['a block', `# Ours\n\n\`\`\`\nfeat: an example\n\`\`\`\n\n\`\`\`yaml\n${ALL}\n\`\`\``],
  ['a block that shows the dashes', `~~~YML\n---\n${ALL}\n---\n~~~`],
  ['front matter above an example', `---\n${ALL}\n---\n\`\`\`yaml\ntypes: [other]\n\`\`\``],
])('all seven keys in %s', async (_, text) => {
  expect(await read(text)).toEqual({
    origin: '.commitmsgrc.md',
    gaps: [],
    settings: {
      preset: 'recommended',
      types: ['feat', 'deps'],
      scopes: ['api'],
      rules: {
        'scope-empty': { level: 'error' },
        ticket: { level: 'error', pattern: 'SHOP-\\d+' },
        'header-max-length': { level: 'error', max: 50 },
        'breaking-explained': { level: 'error' },
        'ai-attribution': { level: 'error', policy: 'require' },
      },
    },
  })
})

test.each([
  ['Types: Feat, fix', { types: ['feat', 'fix'] }],
  ['types: [{ name: feat }, { fix: A bug }]', { types: ['feat', 'fix'] }],
  ['scopes: []\nrequired_ticket_format:', {}],
  ['required_ticket_format: false', {}],
  ['requireScope: No', { rules: { 'scope-empty': { level: 'off' } } }],
  ['add-attribution-footer: false', { rules: { 'ai-attribution': { level: 'warning', policy: 'forbid' } } }],
])('%j', async (yaml, settings) => {
  expect((await read(`---\n${yaml}\n---`)).settings).toEqual({ preset: 'recommended', ...settings })
})

test.each(['types: true', 'require_scope: maybe', 'max_subject_length: long', 'required_ticket_format: "("'])(
  '%s is refused with its line',
  async yaml => {
    await expect(read(`# Ours\n\n\`\`\`yaml\n${yaml}\n\`\`\``)).rejects.toThrow(
      /^\.commitmsgrc\.md:4: .*Give it/,
    )
  },
)

test('unknown keys and a file of prose are gaps', async () => {
  expect((await read('---\nscopes: [a]\nrequire_scop: true\ncolour: red\n---')).gaps).toEqual([
    expect.stringContaining('Did you mean `require_scope`'),
    expect.stringContaining('`colour`'),
  ])
  expect((await read('Write short subjects.')).gaps).toEqual([expect.stringContaining('front matter')])
})

import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** From the top down. A folder imports only from its own layer and those below. */
const LAYERS = [
  ['action', 'cli'],
  ['tasks'],
  ['forge'],
  ['git'],
  ['render'],
  ['engine'],
  ['config'],
  ['rules'],
  ['release'],
  ['draft'],
  ['analysis'],
  ['languages'],
  ['workspace'],
  ['message'],
  ['util'],
  ['model'],
]
const FIRST_PURE_LAYER = LAYERS.findIndex(layer => layer.includes('render'))

const importDirection = LAYERS.flatMap((layer, depth) =>
  layer.map(folder => {
    const above = [
      ...LAYERS.slice(0, depth).flat(),
      ...(depth === 0 ? layer.filter(name => name !== folder) : []),
    ]
    const banned = [
      {
        regex: `^(\\.\\./)+(${above.join('|')})/`,
        message: 'Imports point downwards: see docs/architecture.md.',
      },
      ...(depth >= FIRST_PURE_LAYER
        ? [
            {
              regex: '^(node:(fs|child_process|https?|net|os)|@actions/)',
              message: 'The core is pure: do this in an edge.',
            },
          ]
        : []),
    ]
    const dynamic = banned.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
      message,
    }))
    return {
      files: [`src/${folder}/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns: banned }],
        'no-restricted-syntax': ['error', ...dynamic],
      },
    }
  }),
)

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['__tests__/**/*.ts'], extends: [tseslint.configs.recommended] },
  importDirection,
)

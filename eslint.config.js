import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const DOORS = ['action/', 'cli/', 'library/']
/** From the top down. A folder imports only from those after it. */
const IMPURE_LAYERS = ['tasks/', 'forge/', 'git/']
const PURE_LAYERS = [
  'render/',
  'engine/',
  'config/',
  'rules/',
  'release/',
  'draft/',
  'analysis/',
  'languages/',
  'workspace/',
  'message/',
  'util/',
  'model/',
]
const FOLDERS = [...DOORS, ...IMPURE_LAYERS, ...PURE_LAYERS]

const matching = pattern => `/${pattern.replaceAll('/', '\\u002f')}/`
const anyOf = names => `(${names.join('|')})`
/** Selects an import, a re-export or an `import()` of a matching path. */
const importOf = pattern => `[source.value=${matching(pattern)}]`
const importFrom = folders => importOf(`^(\\.\\./)+${anyOf(folders)}`)
const named = (...names) => `[name=${matching(`^${anyOf(names)}$`)}]`

/** What may not stand in `src/`: everywhere or `within` some folders, and never in its `owners`. */
const BANS = [
  ...FOLDERS.map((folder, depth) => ({
    within: [folder],
    selector: importFrom([...DOORS, ...FOLDERS.slice(0, depth)].filter(other => other !== folder)),
    message: 'Imports point down the layers, and no door imports another: see docs/architecture.md.',
  })),
  {
    within: PURE_LAYERS,
    selector: importOf('^((node:)?(fs|https?|net|os)\\b|@actions/)'),
    message: 'This layer is pure. Read and write in a task, in forge/ or in git/.',
  },
  {
    // Types may be named. The owners gather a command's input: the repository, and the message as git will clean it.
    within: DOORS,
    owners: ['cli/session.ts', 'cli/message-input.ts'],
    selector: `${importFrom(['git/', 'forge/'])}[importKind!="type"]`,
    message: 'A door reaches git and the forge through a task.',
  },
  {
    owners: ['git/'],
    selector: [
      `MemberExpression > ${named('git', 'userGit')}.property`,
      `ObjectPattern > Property > ${named('git', 'userGit')}.key`,
      `ImportSpecifier > ${named('Git', 'GitResult', 'gitFailure', 'gitPath', 'runGitAttached', 'records', 'asLines')}.imported`,
      `${importOf('/git/(git|patch|toolkit)\\.js$')}[importKind!="type"]`,
    ].join(),
    message: "Only src/git knows git's arguments and output. Add a named operation there.",
  },
  {
    owners: [
      'git/git.ts',
      'git/attached.ts',
      'git/filter.ts',
      'git/toolkit.ts',
      'tasks/branch/bisect/trial.ts',
      'library/run.ts',
    ],
    selector: importOf('^((node:)?child_process|@actions/exec)$'),
    message:
      'Start git through a named operation in src/git. Only bisect and the library start another program.',
  },
  {
    owners: [
      'util/secrets/',
      'util/text.ts',
      'render/mask.ts',
      // These cut text up or build on it, after which a secret in it would no longer be recognised.
      'engine/judge.ts',
      'draft/facts/fact.ts',
      'draft/prompt.ts',
      'analysis/advice/branch-name.ts',
    ],
    selector: `Identifier${named('redact')}`,
    message: 'Secrets are masked on the way out: see src/render/mask.ts.',
  },
]

// A later block replaces a rule's options, so each folder and each owner gets its whole list, the widest first.
const bans = [...new Set([...FOLDERS, ...BANS.flatMap(({ owners = [] }) => owners)])].map(path => {
  const isIn = places => places.some(place => path.startsWith(place))
  const applying = BANS.filter(({ within = FOLDERS, owners = [] }) => isIn(within) && !isIn(owners))
  return {
    files: [path.endsWith('/') ? `src/${path}**` : `src/${path}`],
    rules: {
      'no-restricted-syntax': ['error', ...applying.map(({ selector, message }) => ({ selector, message }))],
    },
  }
})

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['__tests__/**/*.ts'], extends: [tseslint.configs.recommended] },
  bans,
)

const SCRIPTS = [
  ['js', 'cjs', 'mjs'],
  ['ts', 'cts', 'mts'],
].flatMap(endings =>
  ['.commitlintrc', 'commitlint.config'].flatMap(name => endings.map(ending => `${name}.${ending}`)),
)

/** Where other tools keep their config. The first that holds one counts, as in commitlint. */
export const IMPORTED_FILES: readonly string[] = [
  'package.json',
  'package.yaml',
  '.commitlintrc',
  '.commitlintrc.json',
  '.commitlintrc.yaml',
  '.commitlintrc.yml',
  ...SCRIPTS,
  '.commitmsgrc.md',
]

import { behaviourOf, mayReachUsers, type Novelty, reachesUsers } from '../../analysis/claims/behaviour.js'
import { isCosmetic, isFormatOnly } from '../../languages/code.js'
import { kindOfPath } from '../../analysis/diff/kinds.js'
import { isProduct } from '../../analysis/diff/logic.js'
import { linesChanged } from '../../analysis/diff/size.js'
import { commentsOf } from '../../languages/registry.js'
import { formatHeader } from '../../message/parse.js'
import { declaredBump } from '../../message/types.js'
import type { Change, FileChange, Project } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { listing, quote, quotedList } from '../../util/text.js'
import { memoize, unique } from '../../util/values.js'
import { defineRule, option } from '../rule.js'
import { singular } from '../../util/words.js'
import { anyOf, regex } from '../../util/regex.js'
import { excessFinder } from './excess.js'

interface Mismatch {
  message: string
  /** The type that fits, where the diff tells. */
  type: string | null
  file?: string
  line?: number
  tentative?: boolean
}

const WORK = {
  test: 'tests',
  ci: 'CI',
  docs: 'documentation',
  comments: 'comments',
  style: 'formatting',
  chore: 'the settings of development tools',
}
type Work = keyof typeof WORK

/** Prose elsewhere may be a blog post, a prompt or data, and code under docs/ is a site with its own features. */
const SURELY_DOCS = new RegExp(
  anyOf(
    /^(?:[^/]+|\.github\/.+)\.(?:md|rst|adoc)$/,
    /(?:^|\/)(?:docs?|documentation)\/.+\.(?:mdx?|rst|adoc|txt|png|jpe?g|gif|svg|webp)$/,
    /(?:^|\/)(?:README|CHANGELOG|CONTRIBUTING)[^/]*$/,
  ),
  'i',
)
const TOOL_SETTINGS = regex`^${anyOf(
  /\.(?:github|vscode|husky|idea)\//,
  /\.(?:editorconfig|eslint|prettier|pre-commit|rubocop|golangci|markdownlint)[^/]*$/,
  /(?:eslint|prettier|jest|vitest)\.config\.|renovate\.json/,
)}`
const PROMPT = /(?:^|\/)(?:SKILL|AGENTS?|CLAUDE|PROMPT)\.md$/i
const SURELY_A_TEST = /[._-](?:test|spec)\.|\/test_|__|src\/test\/(?:java|kotlin|scala|resources)\//
const IN_PRODUCT = /(?:.*\/)?(?:(?:src|lib)\/(?:.*\/)?|packages\/)/
/** Helpers for users' tests, in a folder of the product that happens to be called `test`. */
const SHIPPED_HELPER = regex`^(?!.*${SURELY_A_TEST})${IN_PRODUCT}(?:test|spec|fixture|e2e|cypress)s?\/`
/** Comments that a compiler, a bundler or an editor acts on. */
const DIRECTIVE = new RegExp(
  anyOf(
    /@(?:type|param \{|returns? \{|template|import|deprecated|experimental|beta|internal)/,
    /@(?:ts-|vite-|jsx|flow|__)|#__|<reference|webpack[A-Z]|sourceMappingURL/,
    /go:\w|\+build|#cgo|#include|# type:|frozen_string|coding[:=]|# syntax=/,
  ),
)

const mentions = ({ hunks }: FileChange, pattern: RegExp): boolean =>
  hunks.some(({ added, removed }) => [added, removed].some(lines => lines.some(line => pattern.test(line))))

function supportingWork(file: FileChange): Work | undefined {
  const { kind, path, oldPath } = file
  if (oldPath && kindOfPath(oldPath) !== kind) return undefined
  // Other repositories may call a reusable workflow.
  if (kind === 'ci') return mentions(file, /\bworkflow_call\b/) ? undefined : 'ci'
  if (kind === 'config') return TOOL_SETTINGS.test(path) ? 'chore' : undefined
  if (kind === 'test') return SHIPPED_HELPER.test(path) ? undefined : 'test'
  if (kind === 'docs') return SURELY_DOCS.test(path) && !PROMPT.test(path) ? 'docs' : undefined
  if (kind !== 'source' || file.mode !== file.oldMode || oldPath || !commentsOf(path)) return undefined
  if (!isCosmetic(file)) return undefined
  // A single space or semicolon can be a real fix.
  if (isFormatOnly(file)) return linesChanged([file]) > 4 ? 'style' : undefined
  return mentions(file, DIRECTIVE) ? undefined : 'comments'
}

/** In a repository that holds little but docs or workflows, those are the product. */
const shipsCode = memoize(({ paths }: Project): boolean => {
  const sample = paths
    .filter((_, at) => at % Math.ceil(paths.length / 2000) === 0)
    .map(path => ({ path, kind: kindOfPath(path) }))
  const others = sample.filter(({ kind }) => kind === 'docs' || kind === 'ci')
  return sample.filter(isProduct).length * 20 > others.length
})

function releasesNothing(type: string, files: readonly FileChange[], project: Project): Mismatch | undefined {
  if (files.length === 0 || !files.every(supportingWork) || !shipsCode(project)) return undefined
  const found = unique(files.map(supportingWork))
  const works = (Object.keys(WORK) as Work[]).filter(work => found.includes(work))
  const fitting = works[0] === 'comments' ? 'docs' : (works[0] ?? null)
  const paths = files.map(({ path }) => path)
  return {
    message: `The type ${quote(type)} makes a release, but the commit changes only ${listing(works.map(work => WORK[work]))} (${quotedList(paths, { most: 3 })}). Use a type that does not, such as \`${fitting ?? 'chore'}\`.`,
    type: fitting,
  }
}

function hidesLogic(message: Message, files: readonly FileChange[]): Mismatch | undefined {
  const excessIn = excessFinder(message, files)
  if (!excessIn) return undefined
  for (const file of files.filter(isProduct)) {
    const found = excessIn(file)
    if (!found) continue
    const line = Math.max(1, found.line)
    return {
      message: `The type ${quote(message.type ?? '')} says that the program behaves as before, but line ${line} of ${quote(file.path)} changes its logic. Use \`fix\`, \`feat\` or \`refactor\`, or commit that change by itself.`,
      type: file.status === 'added' ? 'feat' : 'fix',
      file: file.path,
      line,
    }
  }
  return undefined
}

function describe({ sort, name = '' }: Novelty): string {
  if (sort === 'logic') return 'seems to change what the program does'
  return `adds the ${sort} ${quote(name)}`
}

function losesRelease(message: Message, change: Change, tentative: boolean): Mismatch | undefined {
  const behaviour = mayReachUsers(change) && behaviourOf(message, change)
  if (!behaviour || !reachesUsers(behaviour)) return undefined
  const { novelty, likelyType } = behaviour
  const { file, line } = novelty
  return {
    message: `The type ${quote(message.type ?? '')} makes no release, but line ${line} of ${quote(file)} ${describe(novelty)}. If users should get that, use \`${likelyType}\`.`,
    type: likelyType,
    file,
    line,
    tentative,
  }
}

const NEW_GUIDE = { before: { 'src/refund.js': 10 }, files: { 'docs/refunds.md': 8 } }

export const typeMismatch = defineRule({
  name: 'type-mismatch',
  needs: ['diff'],
  reason:
    'The type decides the version. A `fix` that changes only tests releases nothing new, and a `docs`, `chore` or `refactor` commit that changes what users get is never released.',
  cure: 'Use the type that fits the diff, or split the commit.',
  options: {
    strict: option.flag(false, 'also give the level to a likely feature or fix, which is otherwise a notice'),
  },
  examples: {
    bad: { message: 'feat: describe refunds', ...NEW_GUIDE },
    good: { message: 'docs: describe refunds', ...NEW_GUIDE },
  },
  check({ message, change, project, config }, { strict }) {
    const { type } = message
    if (!type || !change || !project || message.breaking) return []
    const releases = declaredBump(message, config.types) !== 'none'
    // Many emoji are a `chore` or a `style` for want of a nearer type, and promise nothing about logic.
    if (message.writtenType === null && /^(?:chore|style)$/.test(type)) return []
    let mismatch: Mismatch | undefined
    if (releases && /^(?:feat|fix|perf|security)$/.test(type))
      mismatch = releasesNothing(type, change.files, project)
    else if (!releases && /^(?:docs|style|test|ci|chore)$/.test(type))
      mismatch = hidesLogic(message, change.files)
    if (!releases && /^(?:chore|refactor|docs)$/.test(type) && !message.fromBot)
      mismatch ??= losesRelease(message, change, !strict)
    if (!mismatch) return []
    const { type: fitting, ...problem } = mismatch
    if (!fitting || !config.allowedTypes.includes(fitting)) return [problem]
    const scope = singular(message.scope ?? '') === singular(fitting) ? null : message.scope
    return [
      { ...problem, fix: formatHeader({ ...message, type: fitting, scope }, config.grammar), unsafe: true },
    ]
  },
})

import { withoutPullNumber } from '../../message/pull-number.js'
import type { Message } from '../../model/commit.js'
import { isReleaseBranch } from '../../release/branches.js'
import { nameMatcher } from '../../util/glob.js'
import { matchUserPattern } from '../../util/pattern.js'
import { anyWord, regex } from '../../util/regex.js'
import { quote } from '../../util/text.js'
import { VERSION_BRANCH } from '../../util/version.js'
import { defineBranchRule, option } from '../rule.js'

const USUAL_NAME = anyWord('main master develop dev trunk next alpha beta canary staging production gh-pages')
const LONG_LIVED = regex`^${USUAL_NAME}$|${VERSION_BRANCH}`
const TOOL_PREFIX = anyWord(String.raw`
  dependabot/ renovate/ snyk- revert-\d+- gh-readonly-queue/ changeset-release/ release-please--`)
const NAMED_BY_TOOL = regex`^${TOOL_PREFIX}`
const PREFIXES = ['feature', 'bugfix', 'hotfix', 'release', 'config', 'skill']
/** Lower-case words, among which a ticket key such as `SHOP-12` may stand. */
const WORD = /^(?:[a-z0-9]+|[A-Z][A-Z0-9]+)$/

export const branchName = defineBranchRule({
  name: 'branch-name',
  options: { pattern: option.pattern('', 'What a name has to match, in place of `type/some-words`') },
  reason: 'A name such as `fix/cart-rounding` tells what a branch is for in every list of branches.',
  cure: 'Rename the branch with `git branch -m`. `gitwise start` makes well-named ones.',
  examples: {
    bad: { message: 'fix: round totals once', branch: 'my_changes' },
    good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
  },
  check({ branch, primaryBranch, config, messages }, { pattern }) {
    if (branch === primaryBranch || LONG_LIVED.test(branch) || NAMED_BY_TOOL.test(branch)) return []
    if (isReleaseBranch(branch, primaryBranch, config.release)) return []
    if (pattern) {
      const message = `The branch name ${quote(branch)} does not match ${quote(pattern)}. Rename it with \`git branch -m\`.`
      return matchUserPattern(pattern, branch) ? [] : message
    }
    const [prefix = '', ...rest] = branch.split('/')
    const hasPrefix = rest.length > 0 && (PREFIXES.includes(prefix) || config.allowedTypes.includes(prefix))
    const topic = rest.join('-')
    if (hasPrefix && topic.split(/[-.]/).every(word => WORD.test(word))) return []
    const type = hasPrefix
      ? prefix
      : (messages.find(({ type }) => config.allowedTypes.includes(type ?? ''))?.type ?? 'feature')
    const words = (topic || prefix)
      .replace(/([a-z])([A-Z])/g, '$1-$2')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? ['topic']
    const better = `${type}/${words.filter((word, at) => at > 0 || word !== type || words.length === 1).join('-')}`
    return `The branch name ${quote(branch)} is not a type, a slash and lower-case words with hyphens. Rename it, as with ${quote(`git branch -m ${better}`, 120)}.`
  },
})

/** Whether a forge or a release tool made the commit, as it does when a pull request is merged. */
const isMadeByTool = ({ generated, header }: Message): boolean =>
  generated === 'release' || generated === 'initial' || withoutPullNumber(header) !== header

export const protectedBranch = defineBranchRule({
  name: 'protected-branch',
  stopsCommit: true,
  options: {
    branches: option.list(
      [],
      'Globs of the protected branches, in place of the primary branch, `main` and `master`',
    ),
  },
  reason: 'Work that is committed straight to a shared branch skips review and the checks of a pull request.',
  cure: 'Move the work to a branch with `git switch -c`, and open a pull request.',
  examples: {
    bad: { message: 'fix: round totals once', branch: 'main' },
    good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
  },
  check({ branch, primaryBranch, direct, messages }, { branches }) {
    const isProtected =
      branches.length > 0 ? nameMatcher(branches)(branch) : [primaryBranch, 'main', 'master'].includes(branch)
    if (!direct || !isProtected) return []
    // Commits before the last merge came with a merged branch, unless `git pull` made that merge.
    const since = messages.slice(
      messages.findLastIndex(
        ({ generated, header }) => generated === 'merge' && !header.includes(`'${branch}' of `),
      ) + 1,
    )
    if (since.every(isMadeByTool)) return []
    return `${quote(branch)} is protected, and takes changes only through pull requests. Put the work on a branch with \`git switch -c NAME\`.`
  },
})

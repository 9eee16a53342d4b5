import * as v from 'valibot'
import { RECORDED } from './forms.js'
import { DEPENDENCY_KINDS } from '../../model/workspace.js'
import { keyMatcher } from '../../release/edits/key-path.js'
import { BUMPS, FORMS, ZERO_MAJORS, ZERO_MINORS } from '../choices.js'
import { about, flag, formed, listOf, map, name, pattern, wholeItems, type Schema } from '../schema-parts.js'

const branchSetting = v.union(
  [
    name,
    map(
      {
        range: formed(FORMS.range),
        prerelease: v.union([flag, formed(FORMS.prerelease)], FORMS.prerelease.expected),
      },
      { name },
    ),
  ],
  'a branch, or a map such as `{ name: next, prerelease: beta }`',
)

/** A shorter start of a hash would soon fit a second commit. */
const overriddenHash = formed({
  pattern: /^[0-9a-fA-F]{7,64}$/,
  expected: 'named by at least the first seven characters of a commit hash',
})

const firstPrerelease = formed({
  pattern: /^(?:-NAME(?:\.?\d{1,9})?|NAME\d{1,9})$/,
  expected: 'a form such as `-NAME.0`, `-NAME` or `NAME0`',
})

const overridingMessage = formed({
  pattern: /\S/,
  expected: "a message in quotes, such as `'fix: stop the fan'`",
})

/** A list with commas would be read as one glob, and match nothing. */
const typeGlob = formed({
  pattern: /^(?=.{1,4096}$)(?:[^\s,]+|[^\s{]*\{\S*)$/,
  expected: 'one type, or a glob such as `{feat,fix}`',
})

const bumpRule = map(
  {
    type: typeGlob,
    scope: name,
    contains: wholeItems(name),
    'line-starts': wholeItems(name),
    breaking: flag,
  },
  { bump: v.picklist(BUMPS) },
)

const keyPath = v.pipe(
  name,
  v.check(key => keyMatcher(key) !== null, 'keys with dots between them, such as `tool.oven.version`'),
)

const fileSetting = v.union(
  [
    name,
    map(
      { key: keyPath, entry: name, lines: pattern, after: pattern, marker: name, optional: flag },
      { path: name },
    ),
  ],
  'a path, or a map such as `{ path: jsr.json, key: version }`',
)

/** The keys that the `release` section and each package share. */
const seriesKeys: Record<string, Schema> = {
  branches: about(
    'The branches that release: globs, or maps with a `name` and a `range` or `prerelease`. Unset, the primary branch alone.',
    listOf(branchSetting),
  ),
  'tag-prefix': about(
    'What version tags start with. Unset, `v1.2.3` and `1.2.3` both count.',
    formed(FORMS.tagPrefix),
  ),
  'zero-major': about('What a breaking change gives on 0.x: `major` is 1.0.0.', v.picklist(ZERO_MAJORS)),
  'zero-minor': about('What a feature gives on 0.x. Unset, a minor.', v.picklist(ZERO_MINORS)),
  initial: about('The first version. Unset, 0.1.0.', formed(FORMS.version)),
  prerelease: about('Makes prereleases of this name, as in 1.2.0-rc.1.', formed(FORMS.prerelease)),
  'squash-lines': about('Whether the typed lines in the body of an untyped squash count.', flag),
  rules: about(
    'The `bump` of commits by `type`, `scope`, `breaking`, and texts that the message `contains` or that a line starts with (`line-starts`). The first match wins.',
    listOf(bumpRule),
  ),
  'body-headers': about(
    'Whether headers in the body of any commit count: `plain` ones at the start of a line, or also `listed` ones under a bullet.',
    v.picklist(['plain', 'listed']),
  ),
  'cancel-reverts': about('Whether an unreleased commit and its revert cancel out. Unset, they do.', flag),
  'merge-titles': about(
    "Whether a merge of untyped commits counts its pull request's title. Unset, it does.",
    flag,
  ),
  'empty-commits': about(
    'Which commits without files count for a package. Unset, those whose scope names it.',
    v.picklist(['all', 'none']),
  ),
  'first-prerelease': about('What follows X.Y.Z in its first prerelease. Unset, `-NAME.1`.', firstPrerelease),
  'release-as': about(
    'The version of the next release, while it is above the current one.',
    formed(FORMS.version),
  ),
  minimum: about(
    'While the current version is below this one, any commit releases it.',
    formed(FORMS.version),
  ),
  recorded: about(
    'The current version of a series that has no tag. A release below it is held back.',
    formed(RECORDED),
  ),
  since: about(
    'A commit that does not count for the version, and neither do those before it.',
    formed(FORMS.hash),
  ),
  api: about(
    'What the public API does to the version: `warn` reports it, and `raise` lifts the bump to it. Unset, `warn`.',
    v.picklist(['warn', 'raise', 'off']),
  ),
  overrides: about(
    "Corrected messages by their commit's hash, for the version and the notes.",
    v.record(overriddenHash, overridingMessage, 'a map of commit hashes and messages'),
  ),
  sections: about(
    'The title of each type in the notes, in their order. Listing a type shows it, and does not make it release.',
    v.record(formed(FORMS.type), name, 'a map of types and titles'),
  ),
  changelog: about(
    "The file that `gitwise release` adds the notes to, or `false`. Unset, each package's CHANGELOG.md where it exists.",
    v.union([v.literal(false), name], 'a path or `false`'),
  ),
  files: about(
    'More files that take the version, on lines that say `gitwise:version`, or where a map with a `path` says.',
    wholeItems(fileSetting),
  ),
  manifests: about(
    'The ecosystems whose manifests and lockfiles take the version. Unset, all do.',
    listOf(v.picklist(['npm', 'cargo', 'python'])),
  ),
  members: about(
    'Which workspace members without tags of their own take the version. Unset, those `in-step` with it.',
    v.picklist(['in-step', 'changed', 'all', 'none']),
  ),
}

const packageSetting = map({ ...seriesKeys, include: listOf(name), exclude: listOf(name) }, { path: name })

export const releaseSchema = map({
  ...seriesKeys,
  forge: about(
    "For the links in the notes, where the remote's address does not tell.",
    v.picklist(['github', 'gitlab', 'bitbucket', 'azure', 'gitea']),
  ),
  packages: about(
    'Packages with versions of their own: `auto` for a workspace, or each name with its `path`, globs to `include` and `exclude`, and any of the keys above.',
    v.union([v.picklist(['auto']), v.record(name, packageSetting)], '`auto` or a map of packages'),
  ),
  root: about(
    'Whether the repository has releases beside those of its packages. Unset, only if it has plain tags.',
    flag,
  ),
  cascade: about(
    'Whether a package gets at least a patch when one that it depends on is released. `through` lists the kinds of dependency, and `linked-only` leaves out a range that the current version does not fit.',
    v.union(
      [flag, map({ 'linked-only': flag }, { through: listOf(v.picklist(DEPENDENCY_KINDS)) })],
      '`true`, `false` or a map such as `{ through: [runtime] }`',
    ),
  ),
  ranges: about(
    "The kinds of dependency whose ranges follow a sibling's version, and then only in released packages. Unset, all do.",
    listOf(v.picklist(DEPENDENCY_KINDS)),
  ),
  groups: about(
    'Lists of packages that are released together, under one version.',
    wholeItems(
      v.pipe(
        v.array(name, 'a list'),
        v.minLength(2, 'a list of two or more packages, as in `[[kiln, dial]]`'),
      ),
    ),
  ),
})

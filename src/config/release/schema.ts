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
    'The branches that release: globs, or maps with a `name` and a `range` or `prerelease`. By default, only the primary branch.',
    listOf(branchSetting),
  ),
  'tag-prefix': about(
    'What version tags start with. By default, `v1.2.3` and `1.2.3` both count.',
    formed(FORMS.tagPrefix),
  ),
  'zero-major': about(
    'The bump of a breaking change on 0.x. The default, `major`, gives 1.0.0.',
    v.picklist(ZERO_MAJORS),
  ),
  'zero-minor': about('The bump of a feature on 0.x. The default is `minor`.', v.picklist(ZERO_MINORS)),
  initial: about('The first version. The default is 0.1.0.', formed(FORMS.version)),
  prerelease: about('Makes prereleases of this name, as in 1.2.0-rc.1.', formed(FORMS.prerelease)),
  'squash-lines': about(
    'Whether to count the commits listed in the body of a squash that has no type.',
    flag,
  ),
  rules: about(
    'Rules that give a `bump` to commits. They match by `type`, `scope`, `breaking`, or text in the message (`contains`, `line-starts`).',
    listOf(bumpRule),
  ),
  'body-headers': about(
    'Counts headers in the body of any commit. `plain` counts those that start a line, and `listed` also those after a bullet.',
    v.picklist(['plain', 'listed']),
  ),
  'cancel-reverts': about(
    'Whether an unreleased commit and its revert cancel out, as they do by default.',
    flag,
  ),
  'merge-titles': about(
    "Whether a pull request's title counts when its commits have no types, as it does by default.",
    flag,
  ),
  'empty-commits': about(
    'Which commits without files count for a package. By default, those whose scope names it.',
    v.picklist(['all', 'none']),
  ),
  'first-prerelease': about(
    'The suffix of the first prerelease of a version. The default is `-NAME.1`.',
    firstPrerelease,
  ),
  'release-as': about(
    'The version that the next release gets, if it is above the current one.',
    formed(FORMS.version),
  ),
  minimum: about(
    'The lowest next version. Until it is reached, any commit calls for a release.',
    formed(FORMS.version),
  ),
  recorded: about(
    'The version to go on from when there is no tag. A release below it is held back.',
    formed(RECORDED),
  ),
  since: about('Only commits after this one count for the version.', formed(FORMS.hash)),
  api: about(
    'Whether changes to the public API raise the version or, by default, only warn.',
    v.picklist(['warn', 'raise', 'off']),
  ),
  overrides: about(
    "Corrected messages by their commit's hash, for the version and the notes.",
    v.record(overriddenHash, overridingMessage, 'a map of commit hashes and messages'),
  ),
  sections: about(
    'The types that the notes show, in order, each with its title.',
    v.record(formed(FORMS.type), name, 'a map of types and titles'),
  ),
  changelog: about(
    'The file that `gitwise release` adds the notes to, or `false`. The default is CHANGELOG.md, if it exists.',
    v.union([v.literal(false), name], 'a path or `false`'),
  ),
  files: about(
    'More files that `gitwise release` writes the version into, on lines that say `gitwise:version`.',
    wholeItems(fileSetting),
  ),
  manifests: about(
    'Limits the manifests that get the version to some of `npm`, `cargo` and `python`.',
    listOf(v.picklist(['npm', 'cargo', 'python'])),
  ),
  members: about(
    'Which workspace members without their own tags get the version. The default, `in-step`, means those that have the current one.',
    v.picklist(['in-step', 'changed', 'all', 'none']),
  ),
}

const packageSetting = map({ ...seriesKeys, include: listOf(name), exclude: listOf(name) }, { path: name })

export const releaseSchema = map({
  ...seriesKeys,
  forge: about(
    "The kind of server that the notes link to, if the remote's address does not show it.",
    v.picklist(['github', 'gitlab', 'bitbucket', 'azure', 'gitea']),
  ),
  packages: about(
    'Packages with their own versions: `auto`, or a map from each name to its `path`, `include`, `exclude` and any `release` key above except `forge`.',
    v.union([v.picklist(['auto']), v.record(name, packageSetting)], '`auto` or a map of packages'),
  ),
  root: about('Whether the whole repository is released as well as its packages.', flag),
  cascade: about(
    'Whether a package gets at least a patch when one that it depends on is released.',
    v.union(
      [flag, map({ 'linked-only': flag }, { through: listOf(v.picklist(DEPENDENCY_KINDS)) })],
      '`true`, `false` or a map such as `{ through: [runtime] }`',
    ),
  ),
  ranges: about(
    'Updates the ranges between workspace members only for these kinds of dependency, such as `runtime` or `dev`, and only in packages that are released.',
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

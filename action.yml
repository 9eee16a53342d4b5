name: gitwise
description: Lints commits, checks them against their diffs and works out the next version.
branding:
  icon: git-commit
  color: purple

# An input that has a key in .gitwise.yml has no default here, because an input beats the file.
inputs:
  strict:
    description: '`true` fails the step when the result is invalid. `false` annotates errors as warnings and passes. Unset, `mode` in the config decides, and without that the step passes.'
  fail-on-warnings:
    description: '`true` makes warnings invalidate the result too.'
  min-score:
    description: Makes `body-quality` an error for a body that scores below this, from 0 to 100.
  lint:
    description: "`commits` (the default), `title` or `both`. With `title`, a pull request's title and description stand in for its commits, in the bump too. Rules on the diff always see every commit."
  preset:
    description: '`recommended` (the default), `tiered`, `plain`, `area`, `gitmoji` or `conventional`.'
  config:
    description: The config itself, in YAML. It is used in place of any file, so a pull request cannot loosen it by editing one. The other inputs beat it.
  config-file:
    description: The config's path from the working directory. It is read from the event's commit, or from disk if the commit lacks it.
  types:
    description: The allowed types, separated by commas or lines.
  scopes:
    description: The allowed scopes, separated by commas or lines.
  from:
    description: Lints the commits after this commit, branch or tag, in place of the event's start.
  to:
    description: Lints up to this commit, branch or tag, in place of the event's end. No release is due unless it is the event's own commit.
  tag-prefix:
    description: What stands before the version in a tag. Unset, `v1.2.3` and `1.2.3` both count.
  prerelease:
    description: A name such as `rc`, which makes the next version `X.Y.Z-rc.N`.
  release-branches:
    description: The branches that release, as names or globs separated by commas or lines. Unset, the default branch alone.
  squash-lines:
    description: '`true` counts the `* feat: …` lines in the body of a squash commit whose header has no type.'
  zero-major:
    description: What a breaking change does on 0.x. `major` (the default) gives 1.0.0, and `minor` stays below it.
  comment:
    description: '`true` keeps one comment on the pull request up to date. It needs `pull-requests: write`.'
    default: 'false'
  publish:
    description: '`true` makes the tag and the GitHub release for each release that is due. It needs `contents: write`.'
    default: 'false'
  job-summary:
    description: Whether to write the job summary.
    default: 'true'
  token:
    description: Fetches the history that the checkout lacks and the configs under `extends`, reads the current title and labels, writes the comment and publishes.
    default: ${{ github.token }}
  working-directory:
    description: Where the checkout is, or the folder in it whose config applies, from the workspace.
    default: .

outputs:
  valid:
    description: '`true` or `false`, the same with or without `strict`.'
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  score:
    description: The mean body score, 0 to 100, of the commits that need a body. Empty when none does.
  results:
    description: JSON `[{hash, message, valid, errors, warnings}]`, a row for each commit, as wagoid/commitlint-github-action gives it.
  bump:
    description: '`major`, `minor`, `patch` or `none`, for everything unreleased. On a pull request, as if it were merged now.'
  range-bump:
    description: The same for the linted commits alone.
  api-bump:
    description: '`major`, `minor` or `none`: what the unreleased changes to the public API call for. Empty where no package has one, or `release.api` is `off`.'
  release-due:
    description: "`true` when `next-tag` is ready to be made at this commit, on a release branch. Never on a pull request, queue, tag or release event, for a fork's commit, or after a failure. With `publish`, it says whether this run made that release."
  published:
    description: '`true` when this run made a release. With `publish`, `release-due` and `packages` name only what this run made.'
  current-version:
    description: The last released version, such as `1.4.0`. Empty before the first release.
  next-version:
    description: The next version, such as `1.5.0`. Empty when nothing calls for one.
  next-tag:
    description: The next version's tag, such as `v1.5.0`.
  is-prerelease:
    description: '`true` when the next version is a prerelease.'
  is-latest:
    description: '`true` when the next version is stable and the highest of its series, so not for a backport.'
  channel:
    description: The prerelease's name or the branch's range, such as `beta` or `1.x`. Otherwise empty.
  release-notes:
    description: The next version's notes, in Markdown.
  release-notes-file:
    description: The path of a file with the same notes, never cut.
  packages:
    description: JSON array with a release object for each package whose release is due, with its `name`, `path`, `next`, `tag`, `isPrerelease`, `isLatest`, `channel` and `notesFile`.
  size:
    description: 'How large the change is: `trivial`, `minor`, `moderate` or `major`.'
  advice:
    description: Advice on branch, push and pull request, in YAML.
  advice-file:
    description: The path of a file with the same advice.
  pr-description:
    description: A pull request description made from the linted commits, in Markdown.
  report-file:
    description: The path of the whole JSON report, never cut.

runs:
  using: node24
  main: dist/action/index.js

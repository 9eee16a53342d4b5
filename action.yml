name: gitwise
description: Lints commits, checks them against their diffs, works out the next version and publishes the release.
branding:
  icon: git-commit
  color: purple

# An input that has a key in .gitwise.yml has no default here, because an input beats the file.
inputs:
  strict:
    description: '`true` fails the step when the result is invalid. With `false` the step passes and shows errors as warnings. The default is `false`, unless the config sets `mode`.'
  fail-on-warnings:
    description: '`true` makes warnings invalidate the result too.'
  min-score:
    description: Makes `body-quality` an error for a body that scores below this, from 0 to 100.
  lint:
    description: "`commits` (the default), `title` or `both`. With `title`, a pull request's title and description are linted and decide the bump. Rules on the diff still check every commit."
  preset:
    description: '`recommended` (the default), `tiered`, `plain`, `area`, `gitmoji` or `conventional`.'
  config:
    description: The config itself, in YAML, in place of any file. The other inputs override it.
  config-file:
    description: The config's path from the working directory. It is read from the event's commit, or from disk if the commit lacks it.
  types:
    description: The allowed types, separated by commas or lines.
  scopes:
    description: The allowed scopes, separated by commas or lines.
  from:
    description: Lints the commits after this one, whatever the event.
  to:
    description: Lints up to this commit. No release is due unless it is the event's own commit.
  tag-prefix:
    description: The text before the version in a tag. By default, `v1.2.3` and `1.2.3` both count.
  prerelease:
    description: A name such as `rc`, which makes the next version `X.Y.Z-rc.N`.
  release-branches:
    description: The branches that release, as names or globs separated by commas or lines. Without it, only the default branch releases.
  squash-lines:
    description: '`true` counts the `* feat: …` lines in the body of a squash commit whose header has no type.'
  zero-major:
    description: With `major` (the default), a breaking change on 0.x gives 1.0.0. With `minor`, it stays on 0.x.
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
    description: The token for fetching, commenting and publishing. The default is the job's own.
    default: ${{ github.token }}
  working-directory:
    description: The checkout, or the folder in it whose config applies, relative to the workspace.
    default: .

outputs:
  valid:
    description: '`true` when the commits pass, and otherwise `false`, whatever `strict` says.'
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  score:
    description: The mean body score, 0 to 100, of the commits that need a body. Empty when none does.
  results:
    description: A JSON array with `{hash, message, valid, errors, warnings}` for each commit, as in wagoid/commitlint-github-action.
  bump:
    description: '`major`, `minor`, `patch` or `none`, for everything unreleased. On a pull request, as if it were merged now.'
  range-bump:
    description: The same for the linted commits alone.
  api-bump:
    description: '`major`, `minor` or `none`, for the unreleased changes to the public API. Empty when there is no public API.'
  release-due:
    description: '`true` when `next-tag` should be made at this commit. With `publish`, it says whether this run made that release.'
  published:
    description: '`true` when this run made a release, of the repository or of a package.'
  current-version:
    description: The last released version, such as `1.4.0`. Empty before the first release.
  next-version:
    description: The next version, such as `1.5.0`. Empty when nothing calls for one.
  next-tag:
    description: The next version's tag, such as `v1.5.0`.
  is-prerelease:
    description: '`true` when the next version is a prerelease.'
  is-latest:
    description: '`true` when the next version is stable and is not a backport.'
  channel:
    description: The prerelease's name or the branch's range, such as `beta` or `1.x`. Otherwise empty.
  release-notes:
    description: The next version's notes, in Markdown.
  release-notes-file:
    description: The path of a file with the same notes, never cut.
  packages:
    description: A JSON array of the packages that are due or, with `publish`, that this run released. Each has `name`, `path`, `next`, `tag`, `isPrerelease`, `isLatest`, `channel` and `notesFile`.
  size:
    description: 'How large the change is: `trivial`, `minor`, `moderate` or `major`.'
  advice:
    description: Advice on which branch to use, when to push and whether to open a pull request, in YAML.
  advice-file:
    description: The path of a file with the same advice.
  pr-description:
    description: A pull request description made from the linted commits, in Markdown.
  report-file:
    description: The path of the whole JSON report, never cut.

runs:
  using: node24
  main: dist/action/index.js

- id: gitwise
  name: gitwise
  description: Lints the commit message.
  entry: gitwise lint --edit
  language: node
  stages: [commit-msg]
  # A `files` filter in the user's config would otherwise skip it.
  always_run: true
  minimum_pre_commit_version: 3.2.0

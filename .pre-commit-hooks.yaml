- id: gitwise
  name: gitwise
  description: Lints the commit message.
  entry: gitwise lint --edit
  language: node
  stages: [commit-msg]
  minimum_pre_commit_version: 3.2.0

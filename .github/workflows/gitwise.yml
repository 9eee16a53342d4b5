name: gitwise

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, ready_for_review]
  merge_group:

permissions:
  contents: read

jobs:
  commits:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      # The default, shallow checkout brings the action itself, which then has to fetch the history.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          strict: true

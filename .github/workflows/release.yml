name: Release

on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

permissions: {}

jobs:
  release:
    # A fork's branch may be called main too. Only a push here has passed review.
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    concurrency: release
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.workflow_run.head_sha }}
          fetch-depth: 0
      - id: gitwise
        uses: ./
        with:
          strict: true
          publish: true
      # It goes by the tags and not by `published`, so a re-run mends a release that stopped halfway.
      - name: Move the major tag to its newest release
        env:
          VERSION: ${{ steps.gitwise.outputs.next-version || steps.gitwise.outputs.current-version }}
        run: |
          major="v${VERSION%%.*}"
          git fetch --quiet --force --tags origin
          newest=$(git tag --list --sort=-version:refname "$major.*" | sed -n '/^v[0-9.]*$/{p;q;}')
          if [ -n "$newest" ]; then
            git push --force origin "$newest^{commit}:refs/tags/$major"
          fi

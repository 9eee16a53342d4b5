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
    env:
      COMMIT: ${{ github.event.workflow_run.head_sha }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.workflow_run.head_sha }}
          fetch-depth: 0
      - id: gitwise
        uses: ./
        with:
          strict: true
      - name: Make the tag and the release
        if: steps.gitwise.outputs.release-due == 'true'
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.gitwise.outputs.next-tag }}
          NOTES: ${{ steps.gitwise.outputs.release-notes-file }}
        run: gh release create "$TAG" --target "$COMMIT" --title "$TAG" --notes-file "$NOTES"
      # It goes by the tags and not by release-due, so a re-run mends a release that stopped halfway.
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

import type { RunRule } from './rule.js'

export const releaseSurprise: RunRule = {
  name: 'release-surprise',
  urgent: true,
  on: 'run',
  reason:
    'A release cannot be taken back, so this marks one that is probably not what was meant: a first 1.0.0, a major from a tier 3 type, a revert of a released breaking change, squashed lines or a title that would change the bump, a `Release-As` that is too low, or a tag that is taken. It also gives the reason why a release is held back, which happens at any level of this rule.',
  cure: 'The finding names the setting or the rewording that gives the other result. If the release is meant and is not held back, go ahead.',
  examples: {
    bad: { message: 'docs!: rewrite the guide', released: 'v1.4.0' },
    good: { message: 'docs: rewrite the guide', released: 'v1.4.0' },
  },
  options: {},
}

export const tagMismatch: RunRule = {
  name: 'tag-mismatch',
  urgent: true,
  on: 'run',
  reason: 'On a tag or release event, the tag should be the version that the commits call for.',
  cure: 'Delete the tag and make the one that the finding names, or declare yours with a `Release-As` trailer.',
  examples: null,
  options: {},
}

export const configChanged: RunRule = {
  name: 'config-changed',
  on: 'run',
  reason:
    'A pull request that changes the config changes the rules that it and all later work are judged by.',
  cure: 'Review the change to the config with the rest.',
  examples: null,
  options: {},
}

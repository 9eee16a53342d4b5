import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { defaultBranchOf, triggerOf } from '../../../src/forge/github/event.js'
import { targetBranchOf, requestFor, withEnds } from '../../../src/forge/range.js'

const [HEAD, BASE, MAIN, SHA, GONE, OTHER, ZERO] = [...'abcdef0'].map(digit => digit.repeat(40))

const eventOf = (name, payload, ref = 'refs/heads/main') => ({
  name,
  payload,
  sha: SHA,
  ref,
  repository: 'acme/shop',
})

/** The request in a repository with these branches. `landed` is whether the head's target branch has it. */
function request(event, { branches = { main: MAIN }, landed = false, tags = {} } = {}) {
  const trigger = triggerOf(event)
  const tip = branches[targetBranchOf(trigger)]
  return requestFor(trigger, {
    head: trigger.head,
    base: trigger.base === GONE ? null : trigger.base,
    primaryBranch: 'main',
    primaryTip: MAIN,
    target: tip ? { tip, hasHead: landed } : null,
    tags: new Map(Object.entries(tags)),
  })
}

const pull = (more = {}, name = 'pull_request') =>
  eventOf(name, {
    pull_request: {
      number: 7,
      title: 'feat: add search',
      body: null,
      head: { sha: HEAD, ref: 'topic', repo: null },
      base: { sha: BASE, ref: 'main' },
      ...more,
    },
  })
const push = (ref, before, after = HEAD) => eventOf('push', { ref, before, after }, ref)
const run = (more = {}) =>
  eventOf('workflow_run', {
    workflow_run: {
      head_sha: HEAD,
      head_branch: 'main',
      head_repository: { full_name: 'Acme/Shop' },
      event: 'push',
      conclusion: 'success',
      ...more,
    },
  })

const gap = words => [expect.stringContaining(words)]
const PROPOSED = { head: HEAD, exclude: [BASE, MAIN], tips: [HEAD, MAIN], branch: 'topic' }
const PUSHED = { head: HEAD, tips: [HEAD], primaryTip: MAIN, direct: true, mayRelease: true }
const TAGGED = { head: SHA, exclude: 'released', tips: [SHA], tag: 'v1.4.0', branch: null }
const TIP = { ...PUSHED, head: SHA, tips: [SHA], exclude: 'released', branch: 'main' }
const FOREIGN = { head: HEAD, exclude: [MAIN], tips: [HEAD, MAIN], branch: 'main' }
const LANDED = { landed: true }

// prettier-ignore
const TABLE = [
  ['a pull request', pull(), PROPOSED],
  ['pull_request_target', pull({}, 'pull_request_target'), PROPOSED],
  ['a review', pull({}, 'pull_request_review'), PROPOSED],
  ["a pull request from a fork's main", pull({ head: { sha: HEAD, ref: 'main' } }), { ...PROPOSED, branch: 'main' }],
  ['a pull request to another branch', pull({ base: { sha: BASE, ref: '1.x' } }), { exclude: [BASE, OTHER], tips: [HEAD, OTHER] }, { branches: { '1.x': OTHER } }],
  ['a pull request whose base was rewritten', pull({ base: { sha: GONE, ref: 'main' } }), { exclude: [MAIN] }],
  ['a pull request whose base branch is gone', pull(), { exclude: [BASE], tips: [HEAD, BASE], gaps: gap('`main` is gone') }, { branches: {} }],
  ['a pull request, run again after its merge', pull(), { ...PROPOSED, exclude: [BASE] }, LANDED],
  ['a merged pull request', pull({ merged: true }), { exclude: [BASE], tips: [MAIN] }, LANDED],
  ['a squashed pull request', pull({ merged: true }), { exclude: [BASE, MAIN], tips: [MAIN] }],
  ['a merge queue', eventOf('merge_group', { merge_group: { head_sha: HEAD, base_sha: BASE } }), { head: HEAD, exclude: [BASE], tips: [HEAD], branch: null }],
  ["a push to a queue's branch", push('refs/heads/gh-readonly-queue/main/pr-7', ZERO), { exclude: [MAIN], branch: null }],
  ['a push to the default branch', push('refs/heads/main', BASE), { ...PUSHED, exclude: [BASE], branch: 'main' }],
  ['a push to another branch', push('refs/heads/a/b', BASE), { ...PUSHED, exclude: [BASE, MAIN], branch: 'a/b' }],
  ['a new branch', push('refs/heads/topic', ZERO), { ...PUSHED, exclude: [MAIN] }],
  ["the default branch's first push", push('refs/heads/main', ZERO), { ...PUSHED, exclude: [] }],
  ['a force push over a lost tip', push('refs/heads/topic', GONE), { ...PUSHED, exclude: [MAIN], gaps: gap('`main` lacks') }],
  ['the same on the default branch', push('refs/heads/main', GONE), { ...PUSHED, exclude: 'released', gaps: gap('last release') }],
  ['a deleted branch', push('refs/heads/old', BASE, ZERO), { head: null, tips: [SHA], branch: null }],
  ['a deleted tag', push('refs/tags/v1.4.0', BASE, ZERO), { head: null }],
  ['the delete event', eventOf('delete', {}), { head: null }],
  ['a pushed tag', push('refs/tags/v1.4.0', ZERO), TAGGED],
  ['a created tag', eventOf('create', {}, 'refs/tags/v1.4.0'), TAGGED],
  ['a release', eventOf('release', { release: { tag_name: 'v1.4.0' } }, ''), TAGGED],
  ['a manual run', eventOf('workflow_dispatch', {}), TIP],
  ['a manual run on a tag', eventOf('workflow_dispatch', {}, 'refs/tags/v1.4.0'), { ...TAGGED, tag: null }],
  ['a schedule', eventOf('schedule', {}), TIP],
  ['a run on the default branch', run(), { ...PUSHED, exclude: 'released', branch: 'main' }, LANDED],
  ['a run on another branch', run({ head_branch: '1.x' }), { ...PUSHED, exclude: [MAIN] }, { ...LANDED, branches: { '1.x': HEAD } }],
  ['a run that failed', run({ conclusion: 'failure' }), { ...PUSHED, mayRelease: false }, LANDED],
  ['a run that has not ended', run({ conclusion: null }), { ...PUSHED, mayRelease: false }, LANDED],
  ["a run on a fork's main", run({ head_repository: { full_name: 'other/shop' } }), FOREIGN, LANDED],
  ['a run on a deleted fork', run({ head_repository: null }), FOREIGN, LANDED],
  ['a run for a pull request', run({ event: 'pull_request' }), FOREIGN, LANDED],
  ['a run for a commit that the branch lacks', run(), FOREIGN],
  ['a run for a tag', run({ head_branch: 'v1.4.0' }), { ...TAGGED, head: HEAD, tips: [HEAD] }, { tags: { 'v1.4.0': HEAD } }],
  ['another event', eventOf('issues', {}), { ...TIP, gaps: gap('`issues` event') }],
  ['an empty push', eventOf('push', {}), { ...TIP, gaps: gap('no range') }],
  ['an empty push of a tag', eventOf('push', {}, 'refs/tags/v1.4.0'), TAGGED],
  ...['pull_request', 'pull_request_target', 'merge_group', 'release', 'workflow_run', 'deployment'].map(name =>
    [`an empty ${name}`, eventOf(name, {}), { ...TIP, direct: false, mayRelease: false, gaps: gap('no range') }]),
]

describe('event to range', () => {
  const usual = { primaryTip: null, tag: null, mayRelease: false, direct: false, gaps: [] }

  test.each(TABLE.map(([name, event, expected, facts]) => ({ name, event, expected, facts })))(
    '$name',
    ({ event, expected, facts }) => expect(request(event, facts)).toMatchObject({ ...usual, ...expected }),
  )

  test('reads the pull request', () => {
    expect(request(pull({ draft: true, user: { login: 'someone' } })).pullRequest).toEqual({
      number: 7,
      title: 'feat: add search',
      description: '',
      draft: true,
      merged: false,
      author: 'someone',
      labels: [],
    })
  })

  test('takes only full ids from any payload', () => {
    const odd = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(HEAD, ZERO, '--all', 'a'.repeat(64)))
    const events = fc
      .tuple(odd, odd)
      .chain(([a, b]) =>
        fc.constantFrom(
          pull({ head: { sha: a }, base: b }),
          push('refs/heads/main', a, b),
          run({ head_sha: a }),
          eventOf('release', a),
        ),
      )
    fc.assert(
      fc.property(events, event => {
        const { head, base } = triggerOf(event)
        expect(`${head} ${base}`).toMatch(/^[a-f]{40,64} (?:[a-f]{40,64}|null)$/)
      }),
    )
  })

  test('refuses to run without a commit', () => {
    expect(() => triggerOf({ ...eventOf('push', {}), sha: '' })).toThrow(/GITHUB_SHA/)
  })

  test('knows the default branch from the payload, or from an event that runs on it', () => {
    expect(defaultBranchOf(eventOf('push', { repository: { default_branch: 'trunk' } }))).toBe('trunk')
    expect(defaultBranchOf(eventOf('schedule', {}, 'refs/heads/trunk'))).toBe('trunk')
    expect(defaultBranchOf(eventOf('push', {}, 'refs/heads/trunk'))).toBeNull()
  })
})

describe('from and to', () => {
  const pushed = request(push('refs/heads/main', BASE))

  test("with the event's own commit as the end, a release stays possible", () => {
    expect(withEnds(pushed, { from: OTHER, to: HEAD })).toEqual({ ...pushed, exclude: [OTHER] })
  })

  test('another end never releases', () => {
    expect(withEnds(pushed, { from: null, to: OTHER })).toMatchObject({
      head: OTHER,
      exclude: [BASE],
      tips: [OTHER],
      mayRelease: false,
    })
  })

  test("another end keeps a pull request's base and drops a triggering tag", () => {
    expect(withEnds(request(pull()), { from: null, to: OTHER }).tips).toEqual([OTHER, MAIN])
    expect(withEnds(request(push('refs/tags/v1.4.0', ZERO)), { from: null, to: OTHER }).tag).toBeNull()
  })

  test('an end after a deletion goes back to the last release', () => {
    const ended = withEnds(request(eventOf('delete', {})), { from: null, to: OTHER })
    expect(ended).toMatchObject({ head: OTHER, exclude: 'released', tips: [OTHER] })
  })
})

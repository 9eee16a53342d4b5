import { expect, test } from '@jest/globals'
import { forgeLinks, webAddress } from '../../src/util/remote.js'

test.each([
  ['https://user:password@example.com:8443/acme/shop.git', 'https://example.com:8443/acme/shop'],
  ['ssh://git@example.com:22/acme/shop/', 'https://example.com/acme/shop'],
  ['/srv/git/shop.git', null],
  ['C:/git/shop', null],
  ['https://example.com/a)[b](c', null],
])('the remote %s is at %s', (remote, address) => expect(webAddress(remote)).toBe(address))

test.each([
  ['ssh://git@ssh.github.com:443/acme/shop.git', null, 'https://github.com/acme/shop'],
  ['git@github.com-work:acme/shop.git', null, 'https://github.com/acme/shop'],
  ['ssh://git@altssh.gitlab.com:443/acme/web/shop.git', null, 'https://gitlab.com/acme/web/shop'],
  ['ssh://git@git.example.com:2222/acme/shop.git', 'gitea', 'https://git.example.com/acme/shop'],
  ['git@ssh.dev.azure.com:v3/acme/My%20Shop/till', null, 'https://dev.azure.com/acme/My%20Shop/_git/till'],
  ['acme@vs-ssh.visualstudio.com:v3/acme/shop/till', null, 'https://dev.azure.com/acme/shop/_git/till'],
  [
    'https://example.com/git/scm/shop/till.git',
    'bitbucket',
    'https://example.com/git/projects/SHOP/repos/till',
  ],
  [
    'ssh://git@bitbucket.example.com:7999/~me/till.git',
    null,
    'https://bitbucket.example.com/users/me/repos/till',
  ],
  ['git@example.com:acme/shop.git', null, undefined],
  ['git@work:acme/shop.git', 'github', undefined],
  ['git@ssh.example.com:acme/shop.git', 'gitlab', undefined],
  ['ssh://example.com:22/acme/shop/_git/till', null, undefined],
])('the pages of %s, with the forge %s, are at %s', (remote, forge, home) => {
  expect(forgeLinks(remote, forge)?.home).toBe(home)
})

test.each([
  ['https://github.com/a/b', '#1', ['/commit/h', '/pull/1', '/issues/2', '/compare/v1...v2']],
  [
    'https://gitlab.com/a/b',
    '!1',
    ['/-/commit/h', '/-/merge_requests/1', '/-/issues/2', '/-/compare/v1...v2'],
  ],
  ['https://gitlab.com/a/b', '#1', ['/-/commit/h', undefined, '/-/issues/2', '/-/compare/v1...v2']],
  ['https://codeberg.org/a/b', '#1', ['/commit/h', '/pulls/1', '/issues/2', '/compare/v1...v2']],
  [
    'https://bitbucket.org/a/b',
    '#1',
    ['/commits/h', '/pull-requests/1', undefined, '/branches/compare/v2%0Dv1'],
  ],
  [
    'https://example.com/projects/A/repos/b',
    '#1',
    [
      '/commits/h',
      '/pull-requests/1',
      undefined,
      '/compare/commits?sourceBranch=refs%2Ftags%2Fv2&targetBranch=refs%2Ftags%2Fv1',
    ],
  ],
  [
    'https://dev.azure.com/a/b/_git/c',
    '!1',
    [
      '/commit/h',
      '/pullrequest/1',
      'https://dev.azure.com/a/b/_workitems/edit/2',
      '/branchCompare?baseVersion=GTv1&targetVersion=GTv2',
    ],
  ],
])('the links of %s and its pull request %s', (home, reference, paths) => {
  const { commit, pull, issue, compare } = forgeLinks(home)
  const links = [commit('h'), pull(reference), issue('2'), compare('v1', 'v2')]
  expect(links.map(link => link?.replace(home, ''))).toEqual(paths)
})

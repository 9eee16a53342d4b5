import { expect, test } from '@jest/globals'
import { kindOfPath } from '../../../src/analysis/diff/kinds.js'

test.each([
  ['lockfile', 'package-lock.json web/yarn.lock Cargo.lock go.sum gradle.lockfile'],
  ['ci', '.github/workflows/test.yml .gitlab-ci.yml Jenkinsfile .circleci/config.yml'],
  [
    'test',
    'test/a.js src/a.test.ts a_test.go app/tests.py test_a.py spec/a_spec.rb src/test/java/ATest.java test.js',
  ],
  [
    'test',
    'Shop.Tests/Cart.cs Tests/Cart/Sum.swift cart-test.js test/fixtures/node_modules/a/index.js a.cy.ts t/a.t',
  ],
  ['generated', 'dist/index.js vendor/a/a_test.go web/a.min.js api/a.pb.go .yarn/releases/yarn.cjs'],
  [
    'build',
    'package.json Makefile Dockerfile.dev pom.xml vite.config.ts requirements-dev.txt CMakeLists.txt',
  ],
  [
    'docs',
    'README.md LICENSE docs/a.png src/README.md guide.rst docs/rules/no-if-in-test.md docs/spec/format.md',
  ],
  ['asset', 'public/logo.svg fonts/a.woff2'],
  ['config', '.eslintrc config/app.yml jest.config.js .github/CODEOWNERS'],
  [
    'source',
    'src/a.ts action.yml src/mail/welcome.md src/rules/no-if-in-test.ts src/security.ts bin/history contest.py',
  ],
])('%s: %s', (kind, paths) => {
  const listed = paths.split(' ')
  expect(listed.map(path => [path, kindOfPath(path)])).toEqual(listed.map(path => [path, kind]))
})

import { cpSync, existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { expect } from '@jest/globals'
import { gitwise } from './cli.js'
import { TestRepository } from './repository.js'

export const FIX = { 'src/cart/cart.js': 'export const total = 1\n' }
export const TANGLED = {
  ...FIX,
  '.github/workflows/lint.yml': 'on: push\n',
  'docs/install.md': '# Installing on Windows\n',
}

let original

export function copyOf(repository) {
  const copy = new TestRepository()
  cpSync(repository.path, copy.path, { recursive: true, verbatimSymlinks: true })
  return copy
}

/** A repository with one commit, on the branch feat/totals. `config` is a .gitwise.yml that git does not see. */
export function shop(config = undefined) {
  if (!original) {
    original = TestRepository.create().write({ '.git/info/exclude': '.gitwise.yml\n*.log\n' })
    original.commit('feat(cart): add the cart', {
      'src/cart/cart.js': 'export const total = 0\n',
      'README.md': '# Shop\n',
    })
    original.git('switch', '-q', '-c', 'feat/totals')
  }
  return copyOf(original).write(config === undefined ? {} : { '.gitwise.yml': config })
}

export const hook = (repository, name, script) =>
  repository.write({ [`.git/hooks/${name}`]: `#!/bin/sh\n${script}\n` }, 0o755)

/** Every file of the work tree with its mode and bytes. */
export function filesOf({ path }, folder = '') {
  return readdirSync(join(path, folder))
    .filter(name => name !== '.git')
    .flatMap(name => {
      const [relative, full] = [join(folder, name), join(path, folder, name)]
      const stats = lstatSync(full)
      if (stats.isDirectory()) return filesOf({ path }, relative)
      return [
        [relative, stats.mode, stats.isSymbolicLink() ? readlinkSync(full) : readFileSync(full, 'latin1')],
      ]
    })
}

/** The branch, the index, the files, and whatever a merge or gitwise keeps in the git folder. */
export function stateOf(repository) {
  return {
    status: repository.git(
      '--no-optional-locks',
      'status',
      '--porcelain=v2',
      '--branch',
      '--untracked-files=no',
    ),
    files: filesOf(repository),
    kept: readdirSync(join(repository.path, '.git')).filter(name => /^gitwise-|\.lock$|^MERGE_/.test(name)),
  }
}

/** Runs a command that must leave everything as it was, and returns all that it said. */
export async function changesNothing(repository, args, status, options = {}) {
  const before = stateOf(repository)
  const result = await gitwise(repository, args, options)
  expect(result).toMatchObject({ status })
  expect(stateOf(repository)).toEqual(before)
  return result.stdout + result.stderr
}

/** A hook's lines that tell the test it has been reached, and then wait until git has been stopped. */
export const WAIT_FOR_STOP = 'touch .git/reached; while kill -0 $PPID 2>/dev/null; do sleep 0.02; done'

export async function reached({ path }) {
  while (!existsSync(join(path, '.git/reached'))) await delay(5, undefined, { ref: false })
}

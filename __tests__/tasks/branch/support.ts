import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { gitwise } from '../../support/cli.js'
import { folder, TestRepository } from '../../support/repository.js'

let template

/** A clone on `main`, and a second clone that stands for everyone else. Copying is quicker than cloning. */
export function project() {
  if (!template) {
    template = new TestRepository()
    const seed = TestRepository.create()
    seed.history([
      {
        message: 'feat: add the cart',
        files: { 'cart.js': 'total = 0\n', '.gitignore': '.env\nnode_modules\n' },
      },
    ])
    template.git('clone', '-q', '--template=', '-c', 'receive.autogc=false', '--bare', seed.path, 'origin')
    template.git('clone', '-q', '--template=', '-c', 'maintenance.auto=false', 'origin', 'shop')
    template.git('-C', 'shop', 'remote', 'set-url', 'origin', '../origin')
    cpSync(join(template.path, 'shop'), join(template.path, 'other'), { recursive: true })
  }
  const home = folder()
  cpSync(template.path, home, { recursive: true })
  const [repo, other] = ['shop', 'other'].map(name => new TestRepository(join(home, name)))
  other.made = 100
  return { repo, other, home }
}

/** The branch, the index, and the contents of every file that differs from it. */
function state(repo) {
  const entries = repo
    .git('status', '--porcelain=2', '--branch', '--ignored', '--untracked-files=all')
    .split('\n')
  return entries
    .filter(entry => !entry.startsWith('# branch.ab'))
    .map(entry => {
      const path = join(repo.path, entry.split(' ').at(-1))
      return [entry, !entry.startsWith('#') && existsSync(path) && readFileSync(path, 'latin1')]
    })
}

/** Runs a command that must leave the branch, the index and the files alone, and returns all that it said. */
export async function changesNothing(repo, args, status) {
  const before = state(repo)
  const result = await gitwise(repo, args)
  expect(result).toMatchObject({ status })
  expect(state(repo)).toEqual(before)
  return result.stdout + result.stderr
}

export const hook = (repo, name, script) =>
  repo.write({ [`.git/hooks/${name}`]: `#!/bin/sh\n${script}\n` }, 0o755)

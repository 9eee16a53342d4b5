import { cpSync } from 'node:fs'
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
    template.git('clone', '-q', '--template=', '--bare', seed.path, 'origin')
    template.git('clone', '-q', '--template=', 'origin', 'shop')
    template.git('-C', 'shop', 'remote', 'set-url', 'origin', '../origin')
    cpSync(join(template.path, 'shop'), join(template.path, 'other'), { recursive: true })
  }
  const home = folder()
  cpSync(template.path, home, { recursive: true })
  const [repo, other] = ['shop', 'other'].map(name => new TestRepository(join(home, name)))
  other.made = 100
  return { repo, other, home }
}

export const state = repo => [
  repo
    .git('status', '--porcelain=2', '--branch', '--no-ahead-behind', '--ignored')
    .replace(/^# branch\.ab.*\n?/m, '')
    .trim(),
  repo.git('diff'),
]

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

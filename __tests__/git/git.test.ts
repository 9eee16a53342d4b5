import { expect, test } from '@jest/globals'
import { streamCommits } from '../../src/git/commits.js'
import { TestRepository } from '../support/repository.js'

test('a stream that git could not finish ends in an error, not in a short result', async () => {
  const made = TestRepository.create()
  const [hash] = made.history(['feat: add the cart'])
  const repository = await made.open()
  const readAll = async () => {
    const read = []
    for await (const batch of streamCommits(repository, [hash, 'f'.repeat(40)])) read.push(...batch)
    return read
  }
  await expect(readAll()).rejects.toThrow(/^git rev-list failed: `fatal: bad object/)
})

import { describe, expect, test } from '@jest/globals'
import { groupBy } from '../../../src/util/values.js'
import { readCases } from '../../support/cases.js'
import { changed } from '../../support/changes.js'
import { scored, sized } from './support.js'

test.each(['commits', 'claims'].flatMap(readCases).filter(({ passes }) => passes !== undefined))(
  '$id: $why',
  async given => {
    const { change } = await changed(given)
    expect(scored(given.message, change).score >= 60).toBe(given.passes)
  },
)

describe('model-labelled bodies', () => {
  const bodies = readCases('bodies')
  const isRight = ({ message, lines, passes }) => scored(message, sized(lines)).score >= 60 === passes
  const kinds = groupBy(bodies, ({ passes, kind }) => `${passes ? 'passes' : 'fails'}: ${kind}`)

  // `misjudged` marks a known limit. The test also fails when one comes right, so that the mark is taken off.
  test.each([...kinds])('%s', (_, cases) => {
    expect(cases.filter(body => !isRight(body))).toEqual(cases.filter(({ misjudged }) => misjudged))
  })

  test('only bodies in other languages are unread', () => {
    const good = bodies.filter(({ passes }) => passes)
    expect(good.filter(({ message, lines }) => scored(message, sized(lines)).unread)).toEqual(
      good.filter(({ kind }) => kind === 'language'),
    )
  })
})

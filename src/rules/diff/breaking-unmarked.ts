import { removedFromSurface, SURFACE_FILES } from '../../analysis/api/index.js'
import { formatHeader } from '../../message/parse.js'
import { listing, quote } from '../../util/text.js'
import { defineRule } from '../rule.js'

const LIBRARY = {
  'package.json': '{ "name": "units", "main": "index.js" }\n',
  'index.js': 'export const metres = 1\nexport const yards = 0.9144\n',
}
const WITHOUT_YARDS = { 'index.js': 'export const metres = 1\n' }

export const breakingUnmarked = defineRule({
  name: 'breaking-unmarked',
  lacks: 'breaking-mark',
  needs: ['diff'],
  reads: () => SURFACE_FILES,
  reason:
    'Removing an export, a command line option or an input of an action breaks those who use it. Unmarked, it reaches them in a minor or patch release.',
  cure: 'Add `!` to the header and a `BREAKING CHANGE:` footer that says how to migrate, or keep the old name as an alias.',
  examples: {
    bad: { message: 'refactor: drop yards', before: LIBRARY, files: WITHOUT_YARDS },
    good: {
      message:
        'refactor!: drop yards\n\nBREAKING CHANGE: `yards` is gone. Multiply `metres` by 0.9144 instead.',
      before: LIBRARY,
      files: WITHOUT_YARDS,
    },
  },
  check({ message, change, project }) {
    // A revert mostly takes back what was never released.
    if (message.breaking || message.type === 'revert' || !change || !project) return []
    const removed = removedFromSurface(change, project)
    const [first] = removed
    if (!first) return []
    const here = removed
      .filter(({ file }) => file === first.file)
      .map(({ what, name }) => `${what} ${quote(name)}`)
    const others = removed.length > here.length ? ', and more from other files' : ''
    const mark = message.type ? '`!` and a' : 'a'
    return {
      message: `The commit removes ${listing(here, { most: 3 })} from ${quote(first.file)}${others}, but is not marked as breaking. Add ${mark} \`BREAKING CHANGE:\` footer that says how to migrate, or keep what was removed.`,
      file: first.file,
      line: first.line,
      ...(message.type && { fix: formatHeader({ ...message, marked: true }), unsafe: true }),
    }
  },
})

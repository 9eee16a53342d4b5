import { topicWords } from '../../analysis/diff/topics.js'
import type { Project } from '../../model/change.js'
import { listing, quote } from '../../util/text.js'
import { memoize } from '../../util/values.js'
import { defineRule, option } from '../rule.js'
import { ownLines } from '../../message/lines.js'

interface Item {
  title: string
  open: boolean
  /** Such as `M3`, `SHOP-12` or `#12`. */
  ids: string[]
  words: string[]
}

const ENTRY = /^\s*(?:(#{2,6})|[-*+]|\d+[.)]) +(?:\[([ xX~-])\] +)?(\S.*)/
const DONE = /^~~|✅|[([](?:done|completed?|shipped|released)[)\]]|^(?:done|completed?|shipped|released)$/i
const ID = /#\d+\b|\b[a-z]{1,10}-?\d+(?:\.\d+)*\b|\b(?:milestone|phase) \d+(?:\.\d+)*\b/g

const idsIn = (text: string): string[] => text.toLowerCase().match(ID) ?? []

/** The tasks of a checklist. Without any, each bullet and heading is an item, open unless it or its heading says done. */
function itemsOf(lines: readonly string[]): Item[] {
  const entries = lines.map(line => ENTRY.exec(line.slice(0, 300))).filter(entry => entry !== null)
  const isChecklist = entries.some(([, , box]) => box)
  let heading = ''
  return entries.flatMap(([, hashes, box, text = '']) => {
    const title = text.trim()
    if (hashes) heading = title
    if (isChecklist && !box) return []
    const open = box ? box === ' ' : !DONE.test(title) && !DONE.test(heading)
    const words = topicWords(title.toLowerCase().replace(ID, '').replace(/\(.*/, ''))
    return [{ title, open, ids: [...idsIn(title), ...idsIn(heading)], words }]
  })
}

const roadmaps = memoize<Project, Map<string, Item[]>>(() => new Map())

function roadmapOf(project: Project, file: string): Item[] {
  const items = roadmaps(project).get(file) ?? itemsOf(project.texts.get(file)?.split('\n') ?? [])
  roadmaps(project).set(file, items)
  return items
}

const ROADMAP = { 'ROADMAP.md': '- [x] M1: Basket\n- [ ] M2: Gift cards\n' }
const withoutDot = (path: string): string => path.replace(/^\.\//, '')

export const milestone = defineRule({
  name: 'milestone',
  needs: ['diff'],
  options: { file: option.text('ROADMAP.md', 'The roadmap: a Markdown checklist, or bullets and headings') },
  reads: ({ file }) => [withoutDot(file)],
  reason:
    'A `feat`, `fix` or `perf` commit that names an open item of the roadmap shows which plan it serves.',
  cure: 'Name the item by its id or its title, as in `Milestone: M2`, or add the work to the roadmap.',
  examples: {
    bad: { message: 'feat: add vouchers', before: ROADMAP, files: { 'src/voucher.js': 5 } },
    good: { message: 'feat: add vouchers\n\nMilestone: M2', before: ROADMAP, files: { 'src/voucher.js': 5 } },
  },
  check({ message, change, project }, options) {
    if (!/^(?:feat|fix|perf)$/.test(message.type ?? '') || !change || !project) return []
    const file = withoutDot(options.file)
    if (!project.texts.has(file))
      return `The roadmap ${quote(file)} is not in the repository. Commit it, or set \`rules.milestone.file\` to its path.`
    const text = ownLines(message).join('\n')
    const [ids, words] = [new Set(idsIn(text)), new Set(topicWords(text))]
    const isNamed = (item: Item): boolean =>
      item.ids.some(id => ids.has(id)) ||
      (item.words.length > 0 && item.words.filter(word => words.has(word)).length >= item.words.length * 0.66)
    // The commit that finishes an item may tick it off.
    const edited =
      change.files.find(({ path }) => path === file)?.hunks.flatMap(({ removed }) => removed) ?? []
    const items = roadmapOf(project, file)
    const open = [...items, ...itemsOf(edited)].filter(item => item.open)
    if (open.some(isNamed)) return []
    const done = items.find(isNamed)
    const fault = done
      ? `The item ${quote(done.title)} of ${quote(file)} is already done.`
      : `The message names no open item of ${quote(file)}.`
    const titles = listing(
      open.map(({ title }) => quote(title, 40)),
      { most: 3, last: 'or' },
    )
    const cure = titles ? `Name ${titles} in a \`Milestone:\` trailer, or add` : 'Add'
    return `${fault} ${cure} the work to the roadmap.`
  },
})

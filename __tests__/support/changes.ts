import { kindOfPath } from '../../src/analysis/diff/kinds.js'
import { describeProject } from '../../src/workspace/project.js'
import { parseMessage } from '../../src/message/parse.js'
import { BUILT_IN_TYPES } from '../../src/message/types.js'
import { optionValues } from '../../src/rules/rule.js'
import { redact } from '../../src/util/secrets/scan.js'
import { filler } from './repository.js'

const textOf = (path, content) => (typeof content === 'number' ? filler(path, content) : content)
const linesOf = text => (text ? text.replace(/\n$/, '').split('\n') : [])

/** The hunks that `git diff -U0` gives, by the longest common subsequence. */
function hunksOf(old, fresh) {
  const common = Array.from({ length: old.length + 1 }, () => new Uint16Array(fresh.length + 1))
  for (let i = old.length - 1; i >= 0; i--)
    for (let j = fresh.length - 1; j >= 0; j--)
      common[i][j] =
        old[i] === fresh[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1])
  const hunks = []
  let open = null
  for (let i = 0, j = 0; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      ;[i, j, open] = [i + 1, j + 1, null]
      continue
    }
    if (!open) {
      const heading = old.slice(0, i).findLast(line => /^[A-Za-z_$]/.test(line)) ?? ''
      hunks.push((open = { heading: heading.slice(0, 80), start: j + 1, added: [], removed: [] }))
    }
    if (j === fresh.length || (i < old.length && common[i + 1][j] >= common[i][j + 1]))
      open.removed.push(old[i++])
    else open.added.push(fresh[j++])
  }
  return hunks
}

/** One file's change, without running git. Null stands for a side where the file does not exist. */
export function fileChange(path, before, after, overrides = {}) {
  const hunks = hunksOf(linesOf(textOf(path, before)), linesOf(textOf(path, after)))
  return {
    path,
    oldPath: null,
    status: before === null ? 'added' : after === null ? 'deleted' : 'modified',
    kind: kindOfPath(path),
    mode: after === null ? '000000' : '100644',
    oldMode: before === null ? '000000' : '100644',
    blob: '1'.repeat(40),
    oldBlob: '2'.repeat(40),
    binary: false,
    added: hunks.flatMap(({ added }) => added).length,
    deleted: hunks.flatMap(({ removed }) => removed).length,
    hunks,
    cut: false,
    bytes: null,
    oldBytes: null,
    ...overrides,
  }
}

/** The change that writing `files` over `before` makes, and the project after it. `extra` are ready-made file changes. */
export async function changed({ before = {}, files = {}, extra = [] }) {
  const tree = Object.entries({ ...before, ...files }).filter(([, content]) => content !== null)
  const texts = new Map(tree.map(([path, content]) => [path, textOf(path, content)]))
  const written = Object.entries(files).map(([path, content]) =>
    fileChange(path, before[path] ?? null, content),
  )
  return {
    change: { files: [...written, ...extra] },
    project: await describeProject([...texts.keys()], texts),
  }
}

/** What one rule finds in a commit. Without `files` or `extra`, the message stands alone. */
export async function problemsOf(
  rule,
  { message = 'chore: tidy up', options = {}, scopes = {}, author = null, ...given },
) {
  const { before, files, extra, ...rest } = given
  const context = {
    commit: { hash: null, parents: [], author, text: message },
    message: parseMessage(redact(message), undefined, { hash: null, parents: [], author }),
    config: {
      layers: [],
      types: BUILT_IN_TYPES,
      allowedTypes: [...BUILT_IN_TYPES.keys()],
      scopes: new Map(Object.entries(scopes)),
    },
    source: 'range',
    branch: null,
    ...(files || extra ? await changed({ before, files, extra }) : { change: null, project: null }),
    ...rest,
  }
  return rule.check(context, optionValues(rule, options))
}

import type { InitPlan } from '../../model/write.js'
import { quote } from '../../util/text.js'
import { names, type Page } from '../page.js'
import type { Detail } from '../options.js'

export function initPlanPage({ files, notes }: InitPlan): Page {
  const shown = files.flatMap(({ path, text }) => [
    `Write ${quote(path)}:`,
    { code: text.trimEnd().split('\n') },
  ])
  return { json: { files, notes, changed: false }, blocks: [...shown, ...notes], spaced: true }
}

export function initResultPage({ files, notes }: InitPlan, detail: Detail): Page {
  const text = `Wrote ${names(files.map(({ path }) => path))}. Commit ${files.length > 1 ? 'them' : 'it'}, and run \`gitwise hook install\` to lint messages as you write them.`
  return { json: { files, notes, changed: true }, blocks: [detail !== 'quiet' && text] }
}

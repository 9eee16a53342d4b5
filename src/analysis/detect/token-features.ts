import type { Change } from '../../model/change.js'
import { withoutComments } from '../../languages/code.js'
import type { Features } from './model.js'
import { roleOf } from './roles.js'
import { groupOfEachWord } from '../../util/words.js'

/** Words of many languages that do the same job in code. */
const KEYWORDS = groupOfEachWord({
  branch: 'if else elif unless switch case match when',
  nothing: 'null nil None undefined nullptr NULL isEmpty',
  exit: 'return break continue',
  raise: 'throw raise panic',
  rescue: 'try catch except finally rescue',
  loop: 'for while forEach',
  import: 'import require use using include',
  define: 'function def fn func void class interface struct enum trait impl',
  expose: 'public export pub',
  restrict: 'private protected final static readonly',
  declare: 'const let var val',
  truth: 'true false True False',
  log: 'log LOG Log logger LOGGER console println print printf debug warn info',
  wait: 'await async synchronized lock close',
  logic: '&& || ! ? ??',
  comparison: '== != === !== <= >=',
  arithmetic: '+ - * %',
})
const TOKEN = /"[^"]*"|'[^']*'|\w+|&&|\|\||\?\?|[=!<>]=+|[!?+*%-]/g
const HUNKS_READ = 40
const LINES_READ = 100

const groupOf = (token: string): string =>
  KEYWORDS.get(token) ?? (/^["']/.test(token) ? 'text' : /^\d/.test(token) ? 'number' : 'name')

/**
 * What the code gained and lost once moved tokens cancel out. This tells a refactoring from a fix
 * where there is no wording to do so.
 */
export function addTokens(features: Features, { files }: Change): Features {
  const hunks = files
    .slice(0, HUNKS_READ)
    .filter(file => roleOf(file) === 'source')
    .flatMap(({ path, hunks }) => hunks.slice(0, HUNKS_READ).map(hunk => ({ path, ...hunk })))
    .slice(0, HUNKS_READ)
  if (hunks.length === 0) return features
  const net = new Map<string, number>()
  let total = 0
  const count = (path: string, lines: readonly string[], sign: number): void => {
    for (const line of withoutComments(path, lines.slice(0, LINES_READ)))
      for (const token of line.slice(0, 200).match(TOKEN) ?? []) {
        net.set(token, (net.get(token) ?? 0) + sign)
        total++
      }
  }
  for (const { path, added, removed } of hunks) {
    count(path, added, 1)
    count(path, removed, -1)
  }
  let [gained, lost] = [0, 0]
  for (const [token, change] of net) {
    if (change !== 0) features.set(`${change > 0 ? 'gains' : 'loses'}:${groupOf(token)}`, 1)
    gained += Math.max(change, 0)
    lost += Math.max(-change, 0)
  }
  return features
    .set('code:gained', Math.log1p(gained) / 3)
    .set('code:lost', Math.log1p(lost) / 3)
    .set('code:token-growth', (gained - lost) / (gained + lost + 2))
    .set('code:kept', 1 - (gained + lost + 1) / (total + 1))
    .set('code:gains-nothing', Number(gained === 0))
    .set('code:loses-nothing', Number(lost === 0))
}

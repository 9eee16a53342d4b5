import { type Concern, groupByConcern, workOf } from '../../analysis/diff/concerns.js'
import { linesChanged } from '../../analysis/diff/size.js'
import { topicWords } from '../../analysis/diff/topics.js'
import { listedHeader, parseHeader } from '../../message/parse.js'
import { withoutPullNumber } from '../../message/pull-number.js'
import { BUILT_IN_TYPES } from '../../message/types.js'
import type { FileChange } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { listing, plural, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { defineRule } from '../rule.js'
import { anyWord, regexWith } from '../../util/regex.js'

const VERB = `${anyWord(`
  add fix update bump upgrade remove drop delete rename refactor rewrite rework improve correct repair
  implement introduce support change switch tweak adjust clean tidy speed document write run enable disable
  migrate replace move raise lower stop restyle redesign cache`)}(?:e?[sd])?`
const NEXT_CLAUSE = new RegExp(
  String.raw`(?:[,;] (?:and |also |plus )?| (?:and|&|\+|plus) (?:also )?)(?=${VERB} )`,
  'i',
)
const ITEM = new RegExp(`^[-*] ${VERB} `, 'i')
const ASIDE =
  /\b(?:unrelated|while (?:I was |we were |we're |I'm )?(?:at it|here|there)|drive-by|in passing)\b/i
const SEVERAL =
  /misc(?:ellaneous)?|various|several|assorted|multiple|other|unrelated|lots of|a few|a bunch of/
const CHANGES = anyWord('changes fixes updates improvements things stuff')
const GRAB_BAG = regexWith(
  'i',
)`\b${SEVERAL} (?:\w+ )?${CHANGES}(?: and \w+)?$|^(?:misc\w*|updates|changes|stuff)$`
const NAMES_OF_WORK: Readonly<Record<string, RegExp>> = {
  CI: /\b(?:ci|workflows?|pipelines?|actions)\b/i,
  docs: /\b(?:docs?|readme|guide)\b/i,
  dependencies: /\b(?:deps|dependenc\w+|bump|upgrade)\b/i,
}
const MOST_JOBS = 50
const LINES_OF_REAL_WORK = 20

const isTyped = (line: string): boolean =>
  BUILT_IN_TYPES.has(parseHeader(listedHeader(line) ?? line).writtenType ?? '')

/**
 * The separate jobs that the message itself lists. Bullets, and the commits that a squash lists, are the
 * steps of one job unless the subject admits to several.
 */
function jobsListed({ subject, lines }: Message): string[] {
  const clauses = subject.slice(0, 300).split(NEXT_CLAUSE)
  const own = lines.filter(({ kind }) => kind === 'text').map(({ text }) => text.slice(0, 300))
  const isGrabBag = clauses.length > 1 || GRAB_BAG.test(subject)
  const isSquash = withoutPullNumber(subject) !== subject
  const isJob = (line: string): boolean =>
    ASIDE.test(line) ||
    /^(?:[-*] )?also /i.test(line) ||
    (isTyped(line) ? isGrabBag || !isSquash : isGrabBag && ITEM.test(line))
  return [...clauses, ...own.filter(isJob).slice(0, MOST_JOBS)]
}

const isCode = ({ files: [first] }: Concern): boolean => first !== undefined && workOf(first) === 'code'

const topicsOf = ({ kind, path }: FileChange): string[] =>
  kind === 'test' ? [] : topicWords(path.replace(/\.\w+$/, ''))

/** The concerns that the jobs name, counting only jobs that name just one. */
function namedBy(jobs: readonly string[], concerns: readonly Concern[]): Concern[] {
  const topics = concerns.map(({ files }) => new Set(files.flatMap(topicsOf)))
  return unique(
    jobs.flatMap(job => {
      const words = topicWords(job.replace(/^[-*] \w+/, ''))
      const named = concerns.filter((concern, at) =>
        isCode(concern) ? words.some(word => topics[at]?.has(word)) : NAMES_OF_WORK[concern.label]?.test(job),
      )
      return named.length === 1 ? named : []
    }),
  )
}

function isMixed(jobs: readonly string[], concerns: readonly Concern[]): boolean {
  const code = concerns.filter(isCode)
  if (code.length === 0 || concerns.length < 2) return false
  const named = namedBy(jobs, concerns)
  const namedCode = named.filter(isCode).length
  if (namedCode > 1 || (namedCode > 0 && named.length > 2)) return true
  const asides = jobs.filter(job => ASIDE.test(job))
  if (namedBy(asides, concerns).length > 0) return true
  const others = concerns.filter(({ label }) => label in NAMES_OF_WORK)
  return jobs.length > 2 && code.length > 1 && named.length > 1 && code.length + others.length > 2
}

/**
 * Where the message lists nothing, it takes real work in several folders of the product: with a subject
 * such as "various fixes", or beside CI and docs that speak of none of it.
 */
function isScattered({ subject }: Message, concerns: readonly Concern[]): boolean {
  const has = (work: string): boolean => concerns.some(({ label }) => label === work)
  if (GRAB_BAG.test(subject)) return concerns.length > 2 && concerns.filter(isCode).length > 1
  const isPart = ({ label, files }: Concern): boolean =>
    files.some(({ path }) => path.includes(`${label}/`)) && linesChanged(files) >= LINES_OF_REAL_WORK
  return concerns.filter(isCode).filter(isPart).length > 2 && has('CI') && has('docs')
}

function describe({ label, files }: Concern): string {
  const [first] = files
  if (first?.path === label && files.length === 1) return quote(label)
  return `${quote(label)} (${first && files.length === 1 ? quote(first.path) : plural(files.length, 'file')})`
}

export const mixedConcerns = defineRule({
  name: 'mixed-concerns',
  needs: ['diff'],
  reason:
    'Unrelated changes in one commit cannot be reviewed, reverted or listed in the release notes one by one.',
  cure: 'Make a commit for each concern. `gitwise split` does that for staged work.',
  examples: {
    bad: {
      message: 'feat: add coupons and fix the login form',
      files: { 'src/coupons/apply.js': 20, 'src/login/form.js': 8 },
    },
    good: { message: 'feat: add coupons', files: { 'src/coupons/apply.js': 20, 'test/coupons.test.js': 12 } },
  },
  check({ message, change, project }) {
    if (!change || change.files.length < 2) return []
    const jobs = jobsListed(message)
    const mayBeScattered =
      GRAB_BAG.test(message.subject) ||
      (/^(?:feat|fix)$/.test(message.type ?? '') && change.files.some(({ kind }) => kind === 'ci'))
    if (jobs.length < 2 && !mayBeScattered) return []
    const concerns = groupByConcern(change, project).filter(({ label }) => label !== 'generated files')
    if (!isMixed(jobs, concerns) && !(mayBeScattered && isScattered(message, concerns))) return []
    return `The commit mixes ${concerns.length} concerns: ${listing(concerns.map(describe), { most: 6 })}. Commit each by itself; \`gitwise split\` does that for staged work.`
  },
})

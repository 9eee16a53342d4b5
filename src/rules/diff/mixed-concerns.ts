import { type Concern, groupByConcern, workOf } from '../../analysis/diff/concerns.js'
import { linesChanged } from '../../analysis/diff/size.js'
import { topicWords } from '../../analysis/diff/topics.js'
import type { FileChange } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { listing, plural, quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { defineRule } from '../rule.js'
import { anyWord, regexWith } from '../../util/regex.js'
import { type Job, listedJobs } from './listed-jobs.js'

const SEVERAL =
  /misc(?:ellaneous)?|various|several|assorted|multiple|other|unrelated|lots of|a few|a bunch of/
const CHANGES = anyWord('changes fixes updates improvements things stuff')
/** Any other word in between gives the changes a theme, as in "assorted typo fixes". */
const GRAB_BAG = regexWith(
  'i',
)`\b${SEVERAL} (?:(?:small|minor|little|bug) )?${CHANGES}(?: and \w+)?$|^(?:misc\w*|updates|changes|stuff)$`
const NAMES_OF_WORK: Readonly<Record<string, RegExp>> = {
  CI: /\b(?:ci|workflows?|pipelines?|actions)\b/i,
  docs: /\b(?:docs?|readme|guide)\b/i,
  dependencies: /\b(?:deps|dependenc\w+|bump|upgrade)\b/i,
}
const MOST_LINES_READ = 300
/** A smaller edit is seldom worth a commit of its own. */
const LINES_OF_A_JOB = 5
const LINES_OF_REAL_WORK = 20

const isCode = ({ files: [first] }: Concern): boolean => first !== undefined && workOf(first) === 'code'

const isJobSized = ({ files }: Concern): boolean => linesChanged(files) >= LINES_OF_A_JOB

function topicsOf({ kind, path, hunks }: FileChange): string[] {
  if (kind !== 'source') return []
  const lines = hunks.flatMap(({ added, removed }) => [...added, ...removed]).slice(0, MOST_LINES_READ)
  return topicWords([path.replace(/\.\w+$/, ''), ...lines].join('\n'))
}

/** Gives the concern that a job is about: the kind of work that it names, or the code that has most of its words. */
function locator(concerns: readonly Concern[]): (job: Job) => Concern[] {
  const code = concerns
    .filter(isCode)
    .map(concern => ({ concern, words: new Set(concern.files.flatMap(topicsOf)) }))
  return ({ text, topics, finishes }) => {
    const work = concerns.find(concern => !isCode(concern) && NAMES_OF_WORK[concern.label]?.test(text))
    if (work) return [work]
    const [best, next] = code
      .map(({ concern, words }) => ({ concern, hits: topics.filter(topic => words.has(topic)).length }))
      .sort((a, b) => b.hits - a.hits)
    if (finishes || !best || best.hits === (next?.hits ?? 0)) return []
    return isJobSized(best.concern) ? [best.concern] : []
  }
}

/** Whether the jobs lie in separate concerns. Code often needs one other kind of work, so that alone is no mixture. */
function isMixed(jobs: readonly Job[], concerns: readonly Concern[]): boolean {
  if (jobs.length === 0 || concerns.length < 2) return false
  const locate = locator(concerns)
  const named = unique(jobs.flatMap(locate))
  const code = named.filter(isCode)
  if (code.length !== 1) return code.length > 1
  const inPassing = jobs.filter(({ place }) => place === 'aside').flatMap(locate)
  if (named.length > 2 || inPassing.some(concern => !isCode(concern) && concern.label !== 'docs')) return true
  // A job such as "fix warnings" has no words in the diff. Where the subject lists one, it accounts for the other code.
  const announced = jobs.filter(({ place, finishes }) => place === 'subject' && !finishes).map(locate)
  return (
    announced.some(found => found.some(isCode)) &&
    announced.some(found => found.length === 0) &&
    concerns.filter(isCode).filter(isJobSized).length > 1
  )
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
    const jobs = listedJobs(message)
    const mayBeScattered =
      GRAB_BAG.test(message.subject) ||
      (/^(?:feat|fix)$/.test(message.type ?? '') && change.files.some(({ kind }) => kind === 'ci'))
    if (jobs.length === 0 && !mayBeScattered) return []
    const concerns = groupByConcern(change, project).filter(({ label }) => label !== 'generated files')
    if (!isMixed(jobs, concerns) && !(mayBeScattered && isScattered(message, concerns))) return []
    return `The commit mixes ${concerns.length} concerns: ${listing(concerns.map(describe), { most: 6 })}. Commit each by itself; \`gitwise split\` does that for staged work.`
  },
})

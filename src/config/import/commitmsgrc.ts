import type { Layer, Settings } from '../../model/config.js'
import { nearest } from '../../util/nearest.js'
import { listing, quote, splitList } from '../../util/text.js'
import { isRecord } from '../../util/values.js'
import { configError, parseDocument } from '../document.js'
import { isPatternSource } from '../../util/regex.js'

const MOST_BLOCKS = 20

type Rules = NonNullable<Settings['rules']>

/** Refuses a value, by saying what is wanted in its place. */
type Refuse = (wanted: string) => never

function flag(value: unknown, refuse: Refuse): boolean {
  const text = typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : ''
  return (
    /^(?:true|yes|on)$/i.test(text) || (/^(?:false|no|off)$/i.test(text) ? false : refuse('true or false'))
  )
}

/** A list, a text with commas, or names with their descriptions. */
function names(value: unknown, refuse: Refuse): string[] {
  if (typeof value === 'string') return splitList(value)
  if (isRecord(value)) return Object.keys(value)
  if (!Array.isArray(value)) return refuse('a list of names')
  return value.flatMap((item: unknown) =>
    isRecord(item) && typeof item.name === 'string' ? item.name : names(item, refuse),
  )
}

function pattern(value: unknown, refuse: Refuse): string {
  return isPatternSource(value) ? value : refuse('a regular expression, such as `PROJ-[0-9]+`')
}

const level = (on: boolean): Rules[string] => ({ level: on ? 'error' : 'off' })

const KEYS: Record<string, (value: unknown, refuse: Refuse) => Settings> = {
  types: (value, refuse) => ({ types: names(value, refuse).map(name => name.toLowerCase()) }),
  scopes: (value, refuse) => ({ scopes: names(value, refuse) }),
  require_scope: (value, refuse) => ({ rules: { 'scope-empty': level(flag(value, refuse)) } }),
  required_ticket_format: (value, refuse) =>
    value === false ? {} : { rules: { ticket: { level: 'error', pattern: pattern(value, refuse) } } },
  // Git calls the whole first line the subject, and the usual limits of 50 and 72 are meant for that line.
  max_subject_length: (value, refuse) => {
    const max =
      typeof value === 'string' && /^[1-9]\d{0,8}$/.test(value)
        ? Number(value)
        : refuse('a whole number above 0')
    return { rules: { 'header-max-length': { level: 'error', max } } }
  },
  require_body_for_breaking: (value, refuse) => ({
    rules: { 'breaking-explained': level(flag(value, refuse)) },
  }),
  // `false` is also what a template leaves in place, so it does not fail a commit.
  add_attribution_footer: (value, refuse) => ({
    rules: {
      'ai-attribution': flag(value, refuse)
        ? { level: 'error', policy: 'require' }
        : { level: 'warning', policy: 'forbid' },
    },
  }),
}

const keyName = (key: string): string => key.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').toLowerCase()

/** The front matter and each YAML block. Blank lines stand for what is above each, so that errors name the right line. */
function yamlBlocks(text: string): string[] {
  const lines = text.split(/\r\n?|\n/)
  const blocks = []
  for (let at = 0, isFirst = true; at < lines.length; at++) {
    const line = lines[at]?.trim() ?? ''
    const isFrontMatter = isFirst && line === '---'
    isFirst &&= line === ''
    const [, fence, language] = /^(`{3,}|~{3,}) ?(\w*)/.exec(line) ?? []
    const closing = isFrontMatter ? '---' : fence
    if (closing === undefined) continue
    const start = ++at
    while (at < lines.length && !lines[at]?.trim().startsWith(closing)) at++
    // A block may show the front matter with its dashes.
    const body = lines.slice(start, at).map(line => (line.trimEnd() === '---' ? '' : line))
    const hasSetting = body.some(line => Object.hasOwn(KEYS, keyName(line.split(':', 1).join().trim())))
    if (isFrontMatter || (/^(?:ya?ml)?$/i.test(language ?? '') && hasSetting))
      blocks.push('\n'.repeat(start) + body.join('\n'))
    if (blocks.length === MOST_BLOCKS) break
  }
  return blocks
}

const isBlank = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0)

/** The settings in a .commitmsgrc.md. Where a key stands twice, the first counts: later blocks tend to be examples. */
export async function commitmsgrcLayer(file: string, text: string): Promise<Layer> {
  const settings: Settings = { preset: 'recommended' }
  const seen = new Set<string>()
  const unread = new Set<string>()
  for (const yaml of yamlBlocks(text)) {
    const { value: block, lineOf } = await parseDocument(yaml, file, { numbersAsText: true })
    for (const [key, value] of isRecord(block) ? Object.entries(block) : []) {
      const name = keyName(key)
      const read = Object.hasOwn(KEYS, name) ? KEYS[name] : undefined
      if (!read) unread.add(key)
      if (!read || seen.has(name)) continue
      seen.add(name)
      if (isBlank(value)) continue
      const { rules, ...lists } = read(value, wanted => {
        throw configError(
          file,
          lineOf([key]),
          `${quote(key)} has a value that cannot be used. Give it ${wanted}.`,
        )
      })
      Object.assign(settings, lists, rules && { rules: { ...settings.rules, ...rules } })
    }
  }
  const gaps = [...unread].slice(0, 20).map(key => {
    const meant = nearest(key, Object.keys(KEYS))
    const cure = meant ? `Did you mean \`${meant}\`?` : 'Other rules go under `rules` in .gitwise.yml.'
    return `In ${quote(file)}, ${quote(key)} is not a setting that gitwise reads. ${cure}`
  })
  const known = Object.keys(KEYS).map(key => quote(key))
  if (seen.size === 0)
    gaps.push(
      `${quote(file)} sets none of ${listing(known, { last: 'or' })} in front matter or a YAML block, so the \`recommended\` preset applies. Rules in prose go under \`rules\` in .gitwise.yml.`,
    )
  return { origin: file, settings, gaps }
}

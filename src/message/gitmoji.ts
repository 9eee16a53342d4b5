import type { Header, HeaderParts } from '../model/commit.js'
import type { Bump } from '../model/release.js'
import { bareHeader, formatConventional, parseConventional } from './conventional.js'
import { BUILT_IN_TYPES } from './types.js'

/**
 * Each gitmoji with its code, by the nearest conventional type and its `semver` field at gitmoji.dev.
 * A type is written with the first emoji that it has here.
 */
const TABLE: readonly (readonly [type: string, bump: Bump, gitmojis: string])[] = [
  ['feat', 'minor', '✨sparkles'],
  ['feat', 'major', '💥boom'],
  ['fix', 'patch', '🐛bug 🚑ambulance 🩹adhesive_bandage 🥅goal_net 👽alien'],
  ['perf', 'patch', '⚡zap'],
  ['security', 'patch', '🔒lock'],
  ['revert', 'patch', '⏪rewind'],
  ['refactor', 'none', '♻recycle 🔥fire 🚚truck 🏗building_construction ⚰coffin'],
  ['test', 'none', '✅white_check_mark 🧪test_tube 🤡clown_face 📸camera_flash'],
  ['ci', 'none', '👷construction_worker 💚green_heart'],
  ['docs', 'none', '📝memo 💡bulb 📄page_facing_up 👥busts_in_silhouette'],
  ['style', 'none', '🎨art 🚨rotating_light'],
  ['build', 'none', '🧱bricks'],
  ['build', 'patch', '⬆arrow_up ⬇arrow_down 📌pushpin ➕heavy_plus_sign ➖heavy_minus_sign 📦package'],
  [
    'chore',
    'none',
    `🔨hammer 🚀rocket 🎉tada 🔐closed_lock_with_key 🔖bookmark 🚧construction 💩poop 🍻beers 🔊loud_sound
     🔀twisted_rightwards_arrows 🔇mute 🙈see_no_evil 🌱seedling 🧐monocle_face 🩺stethoscope 🧑‍💻technologist
     💸money_with_wings 🧵thread 🦺safety_vest ✈airplane`,
  ],
  [
    'chore',
    'patch',
    `🔧wrench 💄lipstick 📈chart_with_upwards_trend 🌐globe_with_meridians ✏pencil2 🍱bento ♿wheelchair 🥚egg
     💬speech_balloon 🗃card_file_box 🚸children_crossing 📱iphone ⚗alembic 🔍mag 🏷label 💫dizzy 🗑wastebasket
     🚩triangular_flag_on_post 🛂passport_control 👔necktie`,
  ],
]
const RISING: readonly Bump[] = ['none', 'patch', 'minor', 'major']

interface Gitmoji {
  emoji: string
  code: string
  type: string
  bump: Bump
}

let known: Map<string, Gitmoji> | undefined

/** By emoji and by `:code:`. */
function gitmojis(): Map<string, Gitmoji> {
  return (known ??= new Map(
    TABLE.flatMap(([type, bump, list]) =>
      list.split(/\s+/).flatMap(item => {
        const at = item.search(/[a-z]/)
        const gitmoji = { emoji: item.slice(0, at), code: `:${item.slice(at)}:`, type, bump }
        return [[gitmoji.emoji, gitmoji] as const, [gitmoji.code, gitmoji] as const]
      }),
    ),
  ))
}

const EMOJI = String.raw`:[a-z][a-z\d_+-]{0,40}:|\p{ExtPict}(?:[\ufe0e\ufe0f]|\p{EMod}|\u200d\p{ExtPict}){0,9}`
/** Made on first use, because a pattern with Unicode properties is slow to compile. */
let patterns: { run: RegExp; each: RegExp } | undefined

/** The emoji that a header starts with, as they are written and with the space after them. */
export function leadingEmoji(header: string): string {
  patterns ??= { run: new RegExp(`^(?:(?:${EMOJI}) {0,9}){1,9}`, 'u'), each: new RegExp(EMOJI, 'gu') }
  return patterns.run.exec(header)?.[0] ?? ''
}

/** Of several emoji, the one with the highest bump decides. */
function meaningOf(written: string): Gitmoji | undefined {
  const names = (patterns && written.replace(/[\ufe0e\ufe0f]/g, '').match(patterns.each)) ?? []
  return names
    .flatMap(name => gitmojis().get(name) ?? [])
    .sort((a, b) => RISING.indexOf(b.bump) - RISING.indexOf(a.bump))[0]
}

/** Reads `✨ subject`, `✨ (scope): subject` and `✨ feat(scope): subject`. */
export function parseGitmoji(header: string, isType: (word: string) => boolean): Header {
  const emoji = leadingEmoji(header)
  const rest = header.slice(emoji.length)
  if (emoji === '' || rest === '') return bareHeader(header)
  const typed = parseConventional(rest)
  if (typed.type !== null && isType(typed.type)) return { ...typed, emoji }
  const [opening = '', scope = null, mark] = /^(?:\(([^()]{1,100})\))?(!?): +(?=\S)/.exec(rest) ?? []
  const { type = null, bump = 'none' } = meaningOf(emoji) ?? {}
  const marked = bump === 'major' || mark === '!' || typed.marked
  // Where the emoji means just what its type does, the config's `types` decide.
  const isOwnBump = type !== null && bump !== BUILT_IN_TYPES.get(type)?.bump
  const parts = { ...bareHeader(rest.slice(opening.length)), type, scope, marked, emoji, fits: true }
  return isOwnBump ? { ...parts, bump } : parts
}

function emojiFor(type: string | null, marked: boolean, asCode: boolean): string {
  const all = [...gitmojis().values()]
  const found =
    all.find(each => (marked ? each.bump === 'major' : each.type === type)) ??
    all.find(each => each.type === 'chore')
  const { emoji = '', code = '' } = found ?? {}
  // Without a variation selector, the older symbols are drawn as text.
  return `${asCode ? code : emoji.replace(/^\P{EPres}$/u, '$&\ufe0f')} `
}

/** The author's emoji stays for as long as it says what the parts do. */
export function formatGitmoji(parts: HeaderParts): string {
  const { type, writtenType, scope, marked, subject, emoji = '' } = parts
  if (type === null && !marked && emoji === '') return subject
  const fresh = emojiFor(type?.toLowerCase() ?? null, marked, emoji.startsWith(':'))
  if (writtenType || (type !== null && !BUILT_IN_TYPES.has(type)))
    return (emoji || fresh) + formatConventional(parts)
  const meaning = meaningOf(emoji)
  const isKept = emoji !== '' && (meaning?.type ?? null) === type && (meaning?.bump === 'major') === marked
  return `${isKept ? emoji : fresh}${scope ? `(${scope}): ` : ''}${subject}`
}

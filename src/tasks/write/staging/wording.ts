import { asSentence } from '../../../draft/hint.js'
import { formatHeader, normalise, parseMessage, type Header } from '../../../message/parse.js'
import { writtenParts } from '../../../message/repair.js'
import { wrapLine } from '../../../message/wrap.js'
import type { Config } from '../../../model/config.js'
import { UsageError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'

const WIDTH = 72
const TRAILER_LINE = /^(?:[A-Za-z\d-]+: |[ \t]+\S)/

/** The message as git stores it: no spaces at the ends of lines, and no blank lines in a row. */
export function tidy(text: string): string {
  return normalise(text)
    .split('\n')
    .map(line => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
}

export function headerOf(message: string): string {
  return message.split('\n', 1).join()
}

/** The same message with some parts of its header replaced. */
export function withHeader(message: string, parts: Partial<Header>, { grammar }: Config): string {
  const header = headerOf(message)
  return formatHeader({ ...writtenParts(header, grammar), ...parts }, grammar) + message.slice(header.length)
}

function paragraph(text: string, { style }: Config): string {
  const width = Math.min(WIDTH, style.bodyWidth || WIDTH)
  return tidy(text)
    .split('\n')
    .flatMap(line => wrapLine(line, width))
    .join('\n')
}

/** The same message with the author's answers at the start of its body. */
export function withReasons(message: string, reasons: readonly string[], config: Config): string {
  const said = reasons.map(reason => asSentence(reason.trim())).filter(Boolean)
  if (said.length === 0) return message
  const header = headerOf(message)
  return tidy([header, paragraph(said.join(' '), config), message.slice(header.length)].join('\n\n'))
}

/** A message's text, and the lines of its last paragraph if git reads them as trailers. */
function splitTrailers(message: string): [string, string[]] {
  const at = message.lastIndexOf('\n\n')
  const lines = message.slice(at + 2).split('\n')
  const isBlock = at >= 0 && /^\S/.test(lines[0] ?? '') && lines.every(line => TRAILER_LINE.test(line))
  return isBlock ? [message.slice(0, at), lines] : [message, []]
}

export function withBreakingNote(message: string, note: string, config: Config): string {
  const [text, trailers] = splitTrailers(message)
  const footer = paragraph(`BREAKING CHANGE: ${asSentence(note.trim())}`, config)
  return tidy([text, footer, trailers.join('\n')].join('\n\n'))
}

/** The same message with those `added` trailers that it lacks. */
export function withTrailers(message: string, added: readonly string[]): string {
  const [text, trailers] = splitTrailers(message)
  for (const line of added)
    if (!trailers.some(known => known.toLowerCase() === line.toLowerCase())) trailers.push(line)
  return trailers.length === 0 ? text : `${text}\n\n${trailers.join('\n')}`
}

/** A given message with the type, the scope and the reason that flags ask for. */
export function applyChoices(
  given: string,
  { type, scope, why }: Partial<Record<'type' | 'scope' | 'why', string>>,
  config: Config,
): string {
  const { grammar } = config
  if (scope && type === undefined && grammar.form !== 'area' && parseMessage(given, grammar).type === null)
    throw new UsageError(`--scope: ${quote(headerOf(given))} has no type to go with it. Add \`--type\`.`)
  const parts = { ...(type !== undefined && { type }), ...(scope !== undefined && { scope }) }
  const message = Object.keys(parts).length > 0 ? withHeader(given, parts, config) : given
  return withReasons(message, [why ?? ''], config)
}

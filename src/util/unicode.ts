import { sourceOf, type Part } from './regex.js'

/** What each property of characters comes to in ASCII. */
const IN_ASCII = new Map([
  ['L', 'A-Za-z'],
  ['LC', 'A-Za-z'],
  ['sc=Latin', 'A-Za-z'],
  ['Lu', 'A-Z'],
  ['Ll', 'a-z'],
  ['N', '0-9'],
  ...'M Emoji_Presentation sc=Arabic sc=Devanagari sc=Han sc=Hangul sc=Hebrew sc=Hiragana sc=Katakana sc=Khmer sc=Lao sc=Myanmar sc=Thai'
    .split(' ')
    .map(name => [name, ''] as const),
])
const PROPERTY = /\\p\{([\w=]+)\}/g
const ESCAPE_OR_CLASS = /\\p\{[\w=]+\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]/g
const BEYOND_ASCII = /[^\0-\x7f]/

function narrowed(source: string): string {
  return source.replace(ESCAPE_OR_CLASS, atom =>
    (atom.startsWith('\\p') ? `[${atom}]` : atom).replace(
      PROPERTY,
      (property, name: string) => IN_ASCII.get(name) ?? property,
    ),
  )
}

/**
 * A pattern with properties of characters, such as `\p{L}`. V8 spends long on each of them, several times over and
 * even in a literal that never runs. So this is compiled on first use, and without them while the text is ASCII.
 */
export class UnicodePattern {
  private whole: RegExp | undefined
  private ascii: RegExp | undefined

  constructor(
    private readonly source: string,
    private readonly flags: string,
  ) {}

  /** The regular expression to use on this text. */
  for(text: string): RegExp {
    return BEYOND_ASCII.test(text)
      ? (this.whole ??= new RegExp(this.source, this.flags))
      : (this.ascii ??= new RegExp(narrowed(this.source), this.flags))
  }

  test(text: string): boolean {
    return this.for(text).test(text)
  }

  /** As `text.match`. */
  match(text: string): RegExpMatchArray | null {
    return text.match(this.for(text))
  }

  replace(text: string, replacement: string): string {
    return text.replace(this.for(text), replacement)
  }
}

/** As `unicode`, with more flags. */
export function unicodeWith(flags: string): (text: TemplateStringsArray, ...parts: Part[]) => UnicodePattern {
  return (text, ...parts) => new UnicodePattern(String.raw(text, ...parts.map(sourceOf)), `${flags}u`)
}

/** A template tag like `regex`, for a pattern in Unicode mode. */
export const unicode = unicodeWith('')

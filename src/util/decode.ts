import { isUtf8 } from 'node:buffer'

/** The encoding of UTF-16 text, known by its byte order mark or by the zero bytes beside ASCII letters. */
function utf16Encoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
    return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
    return 'utf-16be'
  return undefined
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes)
  if (utf16) return new TextDecoder(utf16).decode(bytes)
  const text = new TextDecoder().decode(bytes)
  // Damaged UTF-8 still has some sound sequences. Text in a legacy encoding has none.
  const isLegacy =
    text.includes('\ufffd') && !/[\u0080-\ufffc]/.test(text) && !Buffer.from(bytes).includes('\ufffd')
  return isLegacy ? new TextDecoder('windows-1252').decode(bytes) : text
}

/** Text that `encode` turns into the same bytes again, with any byte order mark, so that an edit changes no others. */
export function decodeExactly(bytes: Buffer): { text: string; encode: (text: string) => Buffer } {
  const utf16 = bytes.length % 2 === 0 && utf16Encoding(bytes)
  if (utf16) {
    const ordered = (copy: Buffer): Buffer => (utf16 === 'utf-16be' ? copy.swap16() : copy)
    return {
      text: ordered(Buffer.from(bytes)).toString('utf16le'),
      encode: text => ordered(Buffer.from(text, 'utf16le')),
    }
  }
  if (isUtf8(bytes)) return { text: bytes.toString(), encode: text => Buffer.from(text) }
  // Only notes can bring a character that a legacy encoding lacks, and Markdown can name it by its number.
  const byNumber = (text: string): string =>
    text.replace(/[\u0100-\u{10ffff}]/gu, one => `&#${one.codePointAt(0) ?? 0};`)
  return { text: bytes.toString('latin1'), encode: text => Buffer.from(byNumber(text), 'latin1') }
}

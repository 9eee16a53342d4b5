// How authors tell users to keep away from a declaration, in annotations and in Javadoc.
import { anyOf, exactWord } from '../../util/regex.js'
import { isMarkedUnstable } from '../api/unstable.js'

/** Each annotation's simple name, with its whole text. */
export type Annotations = ReadonlyMap<string, string>

const UNSTABLE_MARK = exactWord(`
  Alpha \\w*Beta(?:Api)? Evolving \\w*Experimental\\w* Incubating \\w*Internal(?:Api|API)? LimitedPrivate Preview Private
  RestrictTo Sdk(?:Test)?Internal\\w* TestOnly Unstable\\w* VisibleForTesting`)

/** Javadoc's ways to say that something is no API, and that a type is not for users to extend. */
const HIDDEN_IN_JAVADOC = /\s@(?:hidden|hide|internal|noreference)\b/
const CLOSED_IN_JAVADOC = new RegExp(
  anyOf(
    /@no(?:implement|extend)\b/,
    /\bnot (?:intended|meant|designed) for (?:\w+ )?(?:implement|exten|subclass)/,
    /\bnot (?:(?:intended|meant|designed) to )?be (?:implemented|extended|subclassed)\b(?! directly)/,
    /\bdo not (?:implement|extend|subclass) this\b/,
  ),
  'i',
)

/** These annotations say that users must not extend the type. */
const CLOSED_MARK = exactWord(
  'AutoValue DoNotImplement InternalExtensionOnly NoImplement NonExtendable NotExtensible Sealed',
)

export function javadocAbove(row: number, lines: readonly string[]): string {
  if (!lines[row - 1]?.trimEnd().endsWith('*/')) return ''
  let first = row - 1
  while (first > 0 && !lines[first]?.includes('/*')) first--
  return lines
    .slice(first, row)
    .join(' ')
    .replace(/[\s*]+/g, ' ')
}

export const isUnstable = (annotations: Annotations, javadoc = ''): boolean =>
  [...annotations.keys()].some(name => UNSTABLE_MARK.test(name)) ||
  /INTERNAL|EXPERIMENTAL/.test(annotations.get('API') ?? '') ||
  HIDDEN_IN_JAVADOC.test(javadoc) ||
  isMarkedUnstable(javadoc)

export const isClosed = (annotations: Annotations, javadoc: string): boolean =>
  [...annotations.keys()].some(name => CLOSED_MARK.test(name)) || CLOSED_IN_JAVADOC.test(javadoc)

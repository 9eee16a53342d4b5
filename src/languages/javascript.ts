import { NAME, QUOTED, SLASH_COMMENTS, type Language } from './language.js'

const FUNCTION = String.raw`(?:async )?(?:function\b|(?:\([^()]*\)(?:: [^=]+)?|\w+) =>|\($)`

/** A `${…}` that holds nothing which could hide its end. */
const PLACEHOLDER = /\$\{(?:[^{}'"`/]|'[^'\\\n]*'|"[^"\\\n]*")*\}/
const TEMPLATE = new RegExp(String.raw`\`(?:[^\`\\$]|\\[^]|\$(?!\{)|${PLACEHOLDER.source})*\``)
/** A slash may divide or start a pattern. Either way the line stays as written, unless it may open something longer. */
const SLASH_TO_LINE_END = /\/(?![/*])(?:(?!\/\*)[^`\r\n])*(?<!\\)(?=\r?\n|$)/
/** A `<` that follows no operand starts JSX, whose text is a string without quotes. */
const JSX = /<(?<![\w$)\]'"`<][ \t]*<)|\b(?:return|yield|await|default|else)[ \t]*</

export const javascript: Language = {
  files: 'js jsx mjs cjs ts tsx mts cts',
  comments: SLASH_COMMENTS,
  definitions: [
    ['function', String.raw`(?:const|let) ${NAME}(?:: [^=]+)? = ${FUNCTION}`],
    ['variable', String.raw`(?:module\.)?exports\.${NAME} ?=(?!=)`],
    ['variable', String.raw`${NAME}(?::| =) (?:async )?(?:function\b|\([^()]*\) =>)`],
  ],
  strings: { literals: [...QUOTED, TEMPLATE, SLASH_TO_LINE_END, /#/], unreadable: JSX },
}

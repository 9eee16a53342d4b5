/** Azure's agent obeys `##vso[` anywhere in a line, and formats its log by `##[`. */
const COMMAND_START = /##(?=(?:vso)?\[)/gi

/** JSON and XML can spell the same text in another way. */
const SPELLINGS = new Map([
  ['json', String.raw`\u0023\u0023`],
  ['sarif', String.raw`\u0023\u0023`],
  ['junit', '&#35;&#35;'],
])

/** Finished output in one of the formats, with nothing in it that an agent would take for a command. */
export function defuse(output: string, format = 'text'): string {
  return output.replace(COMMAND_START, SPELLINGS.get(format) ?? '## ')
}

export type Sections = Record<'summary' | 'changes' | 'breaking' | 'version' | 'tests', string>

/** For each section, its default heading and a pattern for the template's headings that it belongs under. */
const SECTIONS: readonly (readonly [keyof Sections, string, RegExp])[] = [
  ['summary', 'Summary', /\b(?:summary|description|overview|motivation|context|why|purpose|about)\b/i],
  ['changes', 'Changes', /^(?!.*\b(?:breaking|type|kind|why)\b).*\b(?:changes|what)\b/i],
  ['breaking', 'Breaking changes', /\b(?:breaking|migration)\b/i],
  ['version', 'Version', /\b(?:version|release|semver)\b/i],
  ['tests', 'Test plan', /\b(?:test|verif|qa\b)/i],
]
const HEADING = /^(?:#{1,6} \S|\*\*[^*]{1,100}\*\*:?\s*$)/

/** Puts each section under the template's heading for it, and adds those that it has no heading for. */
export function fillTemplate(template: string, sections: Sections): string {
  const unplaced = SECTIONS.filter(([key]) => sections[key] !== '')
  let isInComment = false
  const lines = template
    .replaceAll('\r\n', '\n')
    .split('\n')
    .flatMap(line => {
      const at =
        !isInComment && line.length < 200 && HEADING.test(line)
          ? unplaced.findIndex(([, , fits]) => fits.test(line))
          : -1
      if (line.includes('<!--') || line.includes('-->'))
        isInComment = line.lastIndexOf('<!--') > line.lastIndexOf('-->')
      const [section] = at < 0 || isInComment ? [] : unplaced.splice(at, 1)
      return section ? [line, '', sections[section[0]]] : [line]
    })
  const added = unplaced.map(([key, heading]) => `## ${heading}\n\n${sections[key]}`)
  const filled = lines.join('\n').trim()
  // A template with no place for the summary is a checklist, and goes below.
  return `${(unplaced[0]?.[0] === 'summary' ? [...added, filled] : [filled, ...added]).filter(Boolean).join('\n\n')}\n`
}

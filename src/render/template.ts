export type Sections = Record<'summary' | 'changes' | 'breaking' | 'version' | 'tests', string>

/** Each section's own heading, and the headings of a template that it belongs under. */
const PLACES: readonly (readonly [keyof Sections, string, RegExp])[] = [
  ['summary', 'Summary', /\b(?:summary|description|overview|motivation|context|why|purpose|about)\b/i],
  ['changes', 'Changes', /^(?!.*\b(?:breaking|type|kind|why)\b).*\b(?:changes|what)\b/i],
  ['breaking', 'Breaking changes', /\b(?:breaking|migration)\b/i],
  ['version', 'Version', /\b(?:version|release|semver)\b/i],
  ['tests', 'Test plan', /\b(?:test|verif|qa\b)/i],
]
const HEADING = /^(?:#{1,6} \S|\*\*[^*]{1,100}\*\*:?\s*$)/

/** Puts each section under the template's heading for it, and adds those that it has no heading for. */
export function fillTemplate(template: string, sections: Sections): string {
  const waiting = PLACES.filter(([key]) => sections[key] !== '')
  let isHidden = false
  const lines = template
    .replaceAll('\r\n', '\n')
    .split('\n')
    .flatMap(line => {
      const at =
        !isHidden && line.length < 200 && HEADING.test(line)
          ? waiting.findIndex(([, , fits]) => fits.test(line))
          : -1
      if (line.includes('<!--') || line.includes('-->'))
        isHidden = line.lastIndexOf('<!--') > line.lastIndexOf('-->')
      const [place] = at < 0 || isHidden ? [] : waiting.splice(at, 1)
      return place ? [line, '', sections[place[0]]] : [line]
    })
  const added = waiting.map(([key, heading]) => `## ${heading}\n\n${sections[key]}`)
  const filled = lines.join('\n').trim()
  // A template with no place for the summary is a checklist, and goes below.
  return `${(waiting[0]?.[0] === 'summary' ? [...added, filled] : [filled, ...added]).filter(Boolean).join('\n\n')}\n`
}

import { groupBy } from '../../util/values.js'
import { FUNCTION, type Declaration } from './outline.js'
import { isUnread, type Program } from './program.js'
import { inner, substitute, textOf, withoutPointer, type Term } from './terms.js'

export interface Member {
  name: string
  kind: 'field' | 'method'
  /** A function, because most methods of a large type are never parsed. */
  type: () => Term | undefined
  /** The declaration that holds it, and how many lines below its start. */
  site: Declaration | undefined
  row: number
  /** It is promoted from something embedded. */
  isPromoted: boolean
  needsPointer: boolean
}

export interface Members {
  members: Member[]
  /** Embedded types that were not read, and may bring more members. */
  unread: string[]
  /** What an interface lists besides methods, as in `~int | ~string`. */
  typeSets: Term[]
}

interface Embedded {
  type: Term
  viaPointer: boolean
}

/** What can follow a dot after a value of this type, exported or not. */
export function membersOf(start: Term, program: Program): Members {
  const result: Members = { members: [], unread: [], typeSets: [] }
  const isInterface = program.underlying(start).type.form === 'interface'
  const taken = new Set<string>()
  const visited = new Set<Declaration>()
  let level: Embedded[] = [{ type: start, viaPointer: false }]
  for (let isPromoted = false; level.length > 0; isPromoted = true) {
    const found: Member[] = []
    const next: Embedded[] = []
    for (const { type: written, viaPointer } of level) {
      const { type: named, declaration, aliases } = program.resolve(written)
      const owners = declaration ? [...aliases, declaration] : aliases
      if (owners.some(owner => visited.has(owner))) continue
      for (const owner of owners) visited.add(owner)
      for (const site of owners.flatMap(owner => program.methodsOf(owner))) {
        const type = (): Term | undefined => {
          const own = program.syntax(site)?.type
          return own && substitute(own, named.parts)
        }
        const needsPointer = !viaPointer && FUNCTION.exec(site.text)?.[1] !== undefined
        found.push({ name: site.name, kind: 'method', type, site, row: 0, isPromoted, needsPointer })
      }

      const { type, site } = program.underlying(written)
      if (isUnread(type)) result.unread.push(textOf(type))
      else if (isInterface && type.form !== 'interface') result.typeSets.push(written)
      if (type.form !== 'interface' && (isInterface || type.form !== 'struct')) continue
      for (const part of type.parts) {
        const { name, form, row = 0 } = part
        if (form === 'embedded') {
          const isPointer = !isInterface && inner(part).form === '*'
          next.push({
            type: isPointer ? withoutPointer(inner(part)) : inner(part),
            viaPointer: viaPointer || isPointer,
          })
          if (type.form === 'interface') continue
        }
        const kind = form === 'method' ? form : 'field'
        found.push({ name, kind, type: () => inner(part), site, row, isPromoted, needsPointer: false })
      }
    }
    // A name hides those that are embedded more deeply, and two at one depth of a struct hide each other.
    for (const [name, [member, rival]] of groupBy(found, each => each.name)) {
      if (member && !taken.has(name) && (isInterface || !rival)) result.members.push(member)
      taken.add(name)
    }
    level = next
  }
  return result
}

import type { Comment, Node } from '@babel/types'

const HIDING_TAG = /(?:^|[\s*])@(?:internal|private|hidden|ignore|experimental|unstable|alpha|beta)(?![\w/-])/
const HIDING_NAME = /^(?:static )?(?:_.|#|ɵ|unstable_|experimental_|internal_|unsafe_)/i
const LONGEST_TEXT = 200
const SPACE = /\s*/y

export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path)
export const isHiddenName = (name: string): boolean => HIDING_NAME.test(name)
export const lineOf = (node: Node): number => node.loc?.start.line ?? 1

/** The file that is being outlined. */
export class Source {
  readonly mentions = new Set<string>()
  /** The last doc comment before each place where code starts. */
  private readonly docs = new Map<number, string>()

  constructor(
    readonly path: string,
    readonly text: string,
    comments: readonly Comment[],
  ) {
    for (const { type, value, start = 0, end = 0 } of comments) {
      SPACE.lastIndex = end
      SPACE.test(text)
      const isDoc = type === 'CommentBlock' || value.trimStart().startsWith('@')
      const doc = isDoc ? value : this.docs.get(start)
      if (doc !== undefined) this.docs.set(SPACE.lastIndex, doc)
    }
  }

  get isTyped(): boolean {
    return /\.[cm]?tsx?$/.test(this.path)
  }

  docOf(node: Node): string {
    return this.docs.get(node.start ?? 0) ?? ''
  }

  isHidden(node: Node): boolean {
    return HIDING_TAG.test(this.docOf(node))
  }

  codeOf({ start, end }: Node): string {
    return this.text.slice(start ?? 0, end ?? 0)
  }

  /** The start of a node's code, on one line. */
  show(node: Node): string {
    return this.codeOf(node)
      .slice(0, LONGEST_TEXT)
      .replace(/\/\*[^]*?(?:\*\/|$)|\s\/\/.*/g, '')
      .replace(/\s+/g, ' ')
  }

  /** The name of a property. A computed one has a name only if it is a symbol such as `Symbol.iterator`. */
  keyOf({ key, computed }: { key: Node; computed?: boolean | null }): string | undefined {
    if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
    if (!computed) return key.type === 'Identifier' ? key.name : undefined
    return /^Symbol\.\w+$/.test(this.show(key)) ? `[${this.show(key)}]` : undefined
  }
}

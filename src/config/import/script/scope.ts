import type { Function as FunctionNode, Node } from '@babel/types'
import { UsageError } from '../../../util/errors.js'
import { LIMITS } from '../../../util/limits.js'
import { quote } from '../../../util/text.js'
import type { Decide } from './outcomes.js'
import { type Callable, Unknown, type Table } from './values.js'

/** Real configs take a few hundred steps. Copying takes one for each item, or for each hundred characters. */
const MOST_STEPS = 200_000

/** The work that one config may cause, with all that it imports. */
export class Budget {
  private steps = 0
  private depth = 0

  constructor(private readonly file: string) {}

  spend(steps: number): void {
    this.steps += steps
    if (this.steps > MOST_STEPS)
      throw new UsageError(
        `Reading ${quote(this.file)} went past the limit of ${MOST_STEPS} steps. Write its values out, or move them to .gitwise.yml.`,
      )
  }

  /** Does one step of work, unless it lies deeper than any real config, as in a function that calls itself. */
  async step<T>(work: () => Promise<T>, tooDeep: () => T): Promise<T> {
    this.spend(1)
    if (this.depth >= LIMITS.configDepth) return tooDeep()
    this.depth++
    try {
      return await work()
    } finally {
      this.depth--
    }
  }

  /** Joins texts, but charges for their length first, so that a huge result is never built. */
  join(texts: readonly string[], separator = ''): string {
    this.spend(texts.reduce((total, text) => total + 1 + (text.length + separator.length) / 100, 0))
    return texts.join(separator)
  }
}

/** One file that is being read. */
export interface Script {
  file: string
  text: string
  budget: Budget
  /** What `export` statements have given so far. */
  exported: Table
  load: (specifier: string, site: Unknown) => Promise<unknown>
  /** Unset, code under a condition that is not known is passed over. */
  decide?: Decide
  /** Makes a function's value. Expressions get it from here, because it needs statements, which need them. */
  closure: (node: FunctionNode, scope: Scope) => Callable
}

export class Scope {
  private readonly names = new Map<string, unknown>()

  constructor(
    readonly script: Script,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.script, this)
  }

  private holder(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.outer?.holder(name)
  }

  declare(name: string, value: unknown): void {
    this.names.set(name, value)
  }

  assign(name: string, value: unknown): void {
    ;(this.holder(name) ?? this).declare(name, value)
  }

  read(node: Node & { name: string }): unknown {
    const holder = this.holder(node.name)
    return holder ? holder.names.get(node.name) : this.unknown(node)
  }

  /** Whether a condition holds. Undefined where that is not known. */
  holds(condition: unknown): boolean | undefined {
    return condition instanceof Unknown ? this.script.decide?.() : Boolean(condition)
  }

  /** Stands for the value of this piece of code. */
  unknown({ start, end, loc }: Node): Unknown {
    const { text, file } = this.script
    return new Unknown(text.slice(start ?? 0, Math.min(end ?? 0, (start ?? 0) + 1000)), loc?.start.line, file)
  }
}

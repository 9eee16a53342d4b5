/** A cache that keeps the values that were used last. */
export class Recent<Key, Value> {
  private readonly entries = new Map<Key, Value>()

  constructor(private readonly most: number) {}

  /** The value for `key`, which `compute` makes where there is none. */
  get(key: Key, compute: () => Value): Value {
    const value = this.entries.get(key) ?? compute()
    this.entries.delete(key)
    this.entries.set(key, value)
    if (this.entries.size > this.most) this.entries.delete(this.entries.keys().next().value as Key)
    return value
  }

  values(): Value[] {
    return [...this.entries.values()]
  }
}

/**
 * A state of a nondeterministic automaton over characters. All of its ways are followed at once, so a
 * text is read once and nothing backtracks, whatever the pattern.
 */
export interface State {
  /** Where each character leads. */
  byCharacter?: Map<string, State>
  /** Where the characters that pass a test lead. */
  byTest?: [(character: string) => boolean, State][]
  /** The states that follow without reading anything. */
  free?: State[]
  /** Leads to `next` over any text without a slash that does not lead from `start` to `end`. */
  unless?: { start: State; end: State; next: State }
}

/** For each count of characters read, from `from` on, the states that `start` leads to. */
type Run = (start: State, from: number) => (Set<State> | undefined)[]

/** The states that `start` leads to over the whole of `text`. */
export function statesAfter(start: State, text: string): State[] {
  const characters = Array.from(text)
  // Without this, each `unless` inside another would multiply the time.
  const innerRuns = new Map<State, ReturnType<Run>[]>()
  const runOnce: Run = (inner, from) => {
    const runs = innerRuns.get(inner) ?? []
    innerRuns.set(inner, runs)
    return (runs[from] ??= run(inner, from))
  }
  const run: Run = (first, from) => {
    const reached: ReturnType<Run> = []
    const reach = (state: State | undefined, at: number): unknown =>
      state && (reached[at] ??= new Set()).add(state)
    reach(first, from)
    for (let at = from; at < reached.length; at++) {
      const character = characters[at]
      for (const { byCharacter, byTest = [], free = [], unless } of reached[at] ?? []) {
        for (const state of free) reach(state, at)
        for (let end = at; unless && end <= characters.length; end++) {
          if (!runOnce(unless.start, at)[end]?.has(unless.end)) reach(unless.next, end)
          if (characters[end] === '/') break
        }
        if (character === undefined) continue
        reach(byCharacter?.get(character), at + 1)
        for (const [passes, state] of byTest) if (passes(character)) reach(state, at + 1)
      }
    }
    return reached
  }
  return [...(run(start, 0)[characters.length] ?? [])]
}

const flagsSet = new Set<string>()

/** Turns one of V8's flags on or off for the rest of the process. Before Node 20.16 it does nothing. */
export function setV8Flag(name: string, isOn = true): void {
  if (flagsSet.has(name) || !('getBuiltinModule' in process)) return
  flagsSet.add(name)
  // Importing it would slow the start of runs that set no flag.
  const { setFlagsFromString } = process.getBuiltinModule('node:v8')
  const set = (value: boolean): void => {
    setFlagsFromString(value ? `--${name}` : `--no-${name}`)
  }
  set(isOn)
  // `lint` saves its compiled code on exit, and V8 takes that back only under the same flags.
  process.prependOnceListener('exit', () => {
    set(!isOn)
  })
}
